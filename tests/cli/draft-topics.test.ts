import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import { fingerprintOf } from '../../src/site/fingerprint.ts';
import { builtInMap } from '../../src/site/map.ts';
import { mergeOverrides } from '../../src/site/merge.ts';
import { beijingDate, DAY } from '../../src/system/time.ts';
import { SAVED_AS } from '../support/encodings.ts';
import { freshPool, NOTE_TAGS, personalPayload, POOL_TAGS, writeNote } from '../support/notes.ts';
import { workspace } from '../support/workspace.ts';

const POOL = 'data/tag_registry.json';
const PAGE = 'https://creator.xiaohongshu.com/publish/publish';
const daysAgo = (days) => Date.now() - days * DAY;

function pickerReading(options, { takenAt = Date.now(), url = `${PAGE}?target=image` } = {}) {
  const result = {
    format: 'xhs_reading',
    version: 1,
    reader: 'picker',
    fingerprint: fingerprintOf(mergeOverrides(builtInMap(), []), 'picker'),
    url,
    taken_at: new Date(takenAt).toISOString(),
    http_status: 200,
    failed_requests: [],
    stop: null,
    timed_out: false,
    account: null,
    toasts: [],
    values: { options: options.map(([name, views, is_new = false]) => ({ name, views, is_new })) },
    found: {},
    missing: [],
    targets: {},
  };
  return { success: true, data: { result }, error: null };
}

const add = (space, sources, options) =>
  space.cli(['topics', 'add', ...sources, '--json'], options);
const list = async (space, ...words) =>
  (await space.cli(['topics', 'list', ...words, '--json'])).json;
const stored = (space) => JSON.parse(space.read(POOL));

test("the picker's rows enter with their views and date; those that may not exist stay out", async () => {
  const space = workspace();
  const takenAt = daysAgo(2);
  const rows = [
    ['自创', null, true],
    ['咖啡日常', 12_000],
    ['咖啡', 5e8],
    ['没有数字', null],
  ];
  const input = JSON.stringify(pickerReading(rows, { takenAt }));
  const { json } = await add(space, ['-'], { input });
  assert.deepEqual(json.left_out, [
    { name: '自创', reason: 'new_topic' },
    { name: '没有数字', reason: 'no_views' },
  ]);
  const seen = { seen_on: beijingDate(takenAt), from: 'picker', fresh: true };
  assert.deepEqual((await list(space)).topics, [
    { name: '咖啡', views: 5e8, ...seen },
    { name: '咖啡日常', views: 12_000, ...seen },
  ]);
  const { updated_at, source, tags } = stored(space);
  assert.deepEqual([updated_at, tags], [seen.seen_on, ['#咖啡日常', '#咖啡']]);
  assert.deepEqual(source, { platform: 'xiaohongshu', method: 'topic_picker', url: PAGE });
  assert.match(
    (await space.cli(['topics', 'list', '--lang', 'zh'])).stdout,
    /#咖啡 {2}5亿浏览[^]*再加 10 个/,
  );
});

test('a stale or foreign reading, or an empty list, adds nothing', async () => {
  const space = workspace();
  const inputs = {
    READING_STALE: pickerReading([['咖啡', 1]], { takenAt: daysAgo(9) }),
    READING_FOREIGN: pickerReading([['咖啡', 1]], { url: 'https://example.com/publish/publish' }),
    NO_TOPICS_GIVEN: '\n#\n',
  };
  for (const [code, content] of Object.entries(inputs)) {
    assert.equal((await add(space, [space.write('in.json', content)])).json.error.code, code);
  }
  assert.equal(existsSync(space.path(POOL)), false);
});

test('a typed list clears a note however it was saved, and a slip gets the real topic', async () => {
  const space = workspace();
  const tags = [...NOTE_TAGS.slice(0, 2), '城市生话'];
  const note = await writeNote(space, personalPayload({ post: { tags, real_topics: NOTE_TAGS } }));
  space.write(POOL, {});
  const files = Object.values(SAVED_AS).map((save, at) =>
    space.write(`${at}.txt`, save(POOL_TAGS.join('\n'))),
  );
  assert.deepEqual((await add(space, files)).json.added, POOL_TAGS);
  const { findings } = (await space.cli(['check', note, '--json'])).json;
  const errors = findings.filter(({ severity }) => severity === 'error');
  assert.deepEqual(
    errors.map(({ id }) => id),
    ['tags_from_registry'],
  );
  assert.match(errors[0].fix, /城市生活/);
  assert.equal((await list(space, '城市生话')).topics[0].name, '城市生活');
});

test('adding to an old pool of 1.0.1 renews none of its other topics, and loses nothing', async () => {
  const space = workspace();
  space.write(POOL, freshPool({ tags: ['#旅行', '露营'], now: daysAgo(30), remark: '我的' }));
  const { json } = await add(space, ['露营', '咖啡']);
  assert.deepEqual([json.added, json.renewed, json.fresh_count], [['咖啡'], ['露营'], 2]);
  assert.deepEqual([stored(space).tags, stored(space).remark], [['#露营', '#咖啡'], '我的']);
  assert.match((await space.cli(['topics', 'list'])).stdout, /✗ \S+ {2}#旅行 {2}lapsed/);
});

test("an example's topics never pass into a real pool, and a damaged pool is left alone", async () => {
  const space = workspace();
  space.write(POOL, freshPool({ example: true }));
  await add(space, ['咖啡']);
  assert.deepEqual([stored(space).tags, stored(space).example], [['#咖啡'], undefined]);
  space.write(POOL, '{"tags": [');
  assert.equal((await add(space, ['咖啡'])).json.error.code, 'JSON_BROKEN');
  assert.equal(space.read(POOL), '{"tags": [');
});

test('commands that add at the same time lose no topic', async () => {
  const space = workspace();
  await Promise.all(['甲', '乙', '丙', '丁'].map((name) => add(space, [name])));
  assert.equal(stored(space).tags.length, 4);
});
