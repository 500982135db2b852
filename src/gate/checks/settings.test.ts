import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runCheck } from '../../../tests/support/form.ts';
import { knownKeys } from './known-keys.ts';
import { scheduleOk } from './schedule-ok.ts';

const scheduled = (schedule_at) => runCheck(scheduleOk, { post: { schedule_at } });

test('a schedule is 1 hour to 14 days ahead, in Beijing time unless it names a zone', () => {
  const inside = [
    '2026-03-02 01:30',
    '2026-03-16 00:30',
    '2026-03-01T18:00:00Z',
    '2026年3月3日9时05分',
  ];
  const outside = ['2026-03-02 01:29', '2026-03-16 00:31', '2026-03-01 18:00'];
  const noTime = ['2026-03-05', '2026-03-05+08:00', '2026-03-05 25:00', '明晚八点'];
  assert.deepEqual(
    [...inside, ...outside, ...noTime].filter((time) => scheduled(time).ok),
    inside,
  );
});

test('the fix gives the window', () => {
  assert.match(
    scheduled('2026-01-01 12:00').findings[0].fix.en,
    /2026-03-02 01:31 to 2026-03-16 00:30/,
  );
});

test('a key that nothing reads is a warning', () => {
  const { ok, quotes } = runCheck(knownKeys, { post: { publish_time: '19:30' } });
  assert.deepEqual([ok, quotes], [true, ['post.publish_time']]);
});
