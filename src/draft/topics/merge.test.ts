import assert from 'node:assert/strict';
import { test } from 'node:test';
import { mergeSightings } from './merge.ts';

const TODAY = '2026-03-10';
const KNOWN = [
  { name: 'vlog', seenOn: '2026-03-05', views: 9, from: 'picker' },
  { name: '旅行', seenOn: '2026-03-05' },
];
const merge = (...sightings) => mergeSightings(KNOWN, sightings, TODAY);

test('only the topics that were seen are renewed, and a typed one keeps its views', () => {
  const { topics, added, renewed } = merge(
    { name: 'Vlog', seenOn: TODAY, from: 'typed' },
    { name: '咖啡', seenOn: TODAY, from: 'typed' },
  );
  assert.deepEqual([added, renewed], [['咖啡'], ['Vlog']]);
  assert.deepEqual(topics[0], { name: 'Vlog', seenOn: TODAY, views: 9, from: 'typed' });
  assert.equal(topics[1].seenOn, '2026-03-05');
});

test('an older reading changes nothing', () => {
  const old = { seenOn: '2026-03-04', from: 'picker' };
  const merged = merge(
    { ...old, name: 'vlog', views: 1 },
    { ...old, name: '旅行', leftOut: 'new_topic' },
  );
  assert.deepEqual(merged.topics, KNOWN);
});

test('a topic that the site now offers to create leaves the pool, unless it was seen as well', () => {
  const offered = (name) => ({ name, seenOn: TODAY, leftOut: 'new_topic' });
  const merged = merge(offered('旅行'), offered('VLOG'), {
    name: 'vlog',
    seenOn: TODAY,
    views: 10,
  });
  assert.deepEqual(merged.removed, ['旅行']);
  assert.deepEqual(merged.leftOut, [{ name: '旅行', reason: 'new_topic' }]);
  assert.deepEqual(
    merged.topics.map(({ name }) => name),
    ['vlog'],
  );
});

test('a date in the future gives way to a real one', () => {
  const known = [{ name: '旅行', seenOn: '2062-03-05' }];
  const { topics } = mergeSightings(known, [{ name: '旅行', seenOn: TODAY }], TODAY);
  assert.equal(topics[0].seenOn, TODAY);
});
