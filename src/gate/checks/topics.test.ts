import assert from 'node:assert/strict';
import { test } from 'node:test';
import { validate } from '#schemas/verify-policy';
import { NOW, runCheck } from '../../../tests/support/form.ts';
import { freshPool, POOL_TAGS } from '../../../tests/support/notes.ts';
import { workspace } from '../../../tests/support/workspace.ts';
import { DAY } from '../../system/time.ts';
import { readPoolState } from '../form/pool-state.ts';
import { schemaDefaults } from '../policy/layers.ts';
import { compilePatterns } from '../policy/patterns.ts';
import { tagRegistryMetaOk } from './tag-registry-meta-ok.ts';
import { topicsFromRegistry } from './topics-from-registry.ts';
import { topicsNotPlaceholder } from './topics-not-placeholder.ts';
import { topicsOk } from './topics-ok.ts';

const policy = schemaDefaults(validate);

function poolOf(changes, isExampleNote = false) {
  const path = workspace().write('pool.json', freshPool({ now: NOW, ...changes }));
  return readPoolState(path, { now: NOW, policy, isExampleNote });
}

const lookUp = (tags, pool) => runCheck(topicsFromRegistry('tags'), { post: { tags } }, { pool });

test('each list holds 3 to 8 topics, none twice', () => {
  for (const list of ['tags', 'real_topics']) {
    const ok = (names) => runCheck(topicsOk(list), { post: { [list]: names } }).ok;
    const counts = [2, 3, 8, 9].map((count) => POOL_TAGS.slice(0, count));
    assert.deepEqual(counts.map(ok), [false, true, true, false]);
    assert.equal(ok(['#Vlog', 'vlog', '咖啡']), false);
    assert.equal(ok(['咖啡', '旅行', '#']), false);
  }
});

test('topics past the tenth are named in a warning', () => {
  const post = { real_topics: POOL_TAGS.slice(0, 6), tags: POOL_TAGS.slice(6, 12) };
  const { ok, quotes } = runCheck(topicsOk('tags'), { post });
  assert.deepEqual([ok, quotes], [true, ['摄影 通勤']]);
});

test('fillers are refused, and topics that only hold such a word are not', async () => {
  const fillerPatterns = { tags: await compilePatterns(policy.tags.placeholder_patterns, 'tags') };
  const tags = ['#标签', 'TEST', '话题1', 'ｘｘｘ', '#性格测试', 'testflight'];
  const { value } = runCheck(topicsNotPlaceholder('tags'), { post: { tags } }, { fillerPatterns });
  assert.deepEqual(value.hit, ['#标签', '#TEST', '#话题1', '#ｘｘｘ']);
});

test('a pool is fresh, large enough, and says where it came from', () => {
  const ok = (changes) => runCheck(tagRegistryMetaOk, {}, { pool: poolOf(changes) }).ok;
  assert.deepEqual(
    [-1, 0, 7, 8].map((days) => ok({ now: NOW - days * DAY })),
    [false, true, true, false],
  );
  assert.deepEqual(
    [11, 12].map((count) => ok({ tags: POOL_TAGS.slice(0, count) })),
    [false, true],
  );
  assert.equal(ok({ updated_at: '2026-02-30' }), false);
  assert.equal(ok({ source: { platform: 'weibo', method: 'picker' } }), false);
  assert.equal(ok({ source: { platform: 'xiaohongshu' } }), false);
});

test('a refused topic gets the nearest real ones as its fix', () => {
  const { findings } = lookUp(['VLOG', '#手冲咖啡豆'], poolOf());
  assert.deepEqual(
    findings.map(({ field }) => field),
    ['post.tags[1]'],
  );
  assert.match(findings[0].fix.en, /: #手冲咖啡/);
});

test('a topic lapses on its own, and a stale pool vouches for none', () => {
  const topics = [{ name: '咖啡', seen_on: '2026-02-01' }];
  assert.match(lookUp(['咖啡'], poolOf({ topics })).findings[0].message.en, /lapsed/);
  assert.equal(lookUp(['咖啡'], poolOf({ now: NOW - 8 * DAY })).ok, false);
});

test('an example pool clears an example for ever, and a real note never', () => {
  assert.equal(
    lookUp(['咖啡'], poolOf({ example: true, updated_at: '2001-01-01' }, true)).ok,
    true,
  );
  const pool = poolOf({ example: true });
  assert.equal(lookUp(['咖啡'], pool).ok, false);
  assert.match(runCheck(tagRegistryMetaOk, {}, { pool }).findings[0].message.en, /example/);
});
