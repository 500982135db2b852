import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SAVED_AS } from '../../../tests/support/encodings.ts';
import { workspace } from '../../../tests/support/workspace.ts';
import { freshTopics, readTopicPool } from './pool.ts';

const NOW = Date.parse('2026-03-10T00:30:00+08:00');
const OLD_POOL = {
  updated_at: '2026-03-08',
  source: { platform: 'xiaohongshu', method: 'manual', url: 'https://creator.xiaohongshu.com' },
  tags: ['#旅行', '咖啡', ' #Vlog ', 'vlog', '#露营[话题]#', 2026, '', '#'],
};

const read = (content) => readTopicPool(workspace().write('pool.json', content));
const namesOf = (topics) => topics.map((topic) => topic.name);

test('a pool of 1.0.1 is read as it is, and its topics share its date', () => {
  const pool = read(OLD_POOL);
  assert.deepEqual(namesOf(pool.topics), ['旅行', '咖啡', 'Vlog', '露营', '2026']);
  assert.ok(pool.topics.every((topic) => topic.seenOn === '2026-03-08'));
  assert.equal(pool.example, false);
});

test('every way of saving the pool gives the same topics', () => {
  for (const [name, save] of Object.entries(SAVED_AS)) {
    assert.deepEqual(read(save(JSON.stringify(OLD_POOL, null, 2))), read(OLD_POOL), name);
  }
});

test('topics lapse one by one, by Beijing days', () => {
  const seen = { 七天: '2026-03-03', 八天: '2026-03-02', 明天: '2026-03-11', 错日: '2026-13-45' };
  const topics = Object.entries(seen).map(([name, seen_on]) => ({ name, seen_on }));
  const pool = read({ ...OLD_POOL, tags: [...Object.keys(seen), '手写'], topics });
  assert.deepEqual(namesOf(freshTopics(pool, NOW, 7)), ['七天', '手写']);
});

test('a name deleted from tags is gone, and a lapsed one is still known', () => {
  const topics = [
    { name: '删掉', seen_on: '2026-03-09' },
    { name: '过期', seen_on: '2026-02-20', lapsed: true },
  ];
  const pool = read({ ...OLD_POOL, tags: [], topics });
  assert.deepEqual(namesOf(pool.topics), ['过期']);
  assert.deepEqual(freshTopics(pool, NOW, 7), []);
  assert.deepEqual(namesOf(freshTopics(pool, NOW, 30)), ['过期']);
});

test('a missing pool is undefined, and a pool with no date has nothing fresh', () => {
  assert.equal(readTopicPool(workspace().path('none.json')), undefined);
  assert.deepEqual(freshTopics(read({ tags: ['旅行'] }), NOW, 7), []);
});

test('a damaged or newer pool is refused in words', () => {
  assert.throws(() => read({ tags: '旅行' }), { code: 'SHAPE_WRONG' });
  assert.throws(() => read({ version: 2, tags: {} }), { code: 'FORMAT_TOO_NEW' });
});
