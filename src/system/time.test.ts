import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { ageInDays, beijingDate, beijingIso, parseTime } from './time.ts';

test('a time without a zone is Beijing time, in any spelling', () => {
  const spellings = [
    '2026-03-01 09:30',
    '2026/3/1 9:30:00',
    '2026年03月01日09时30分00秒',
    '2026-03-01T01:30:00.000Z',
    '2026-02-28T20:30-05:00',
  ];
  for (const text of spellings) assert.equal(parseTime(text), Date.UTC(2026, 2, 1, 1, 30), text);
});

test('a day or an hour that does not exist is refused', () => {
  for (const text of [
    '2026-13-45',
    '2026-02-29',
    '2026-03-01 24:00',
    '2026-03-01 10:60',
    '1/2/2026',
  ]) {
    assert.equal(parseTime(text), undefined, text);
  }
});

test('the day turns at midnight in Beijing', () => {
  const midnight = Date.UTC(2026, 2, 1, 16);
  assert.deepEqual(
    [beijingDate(midnight - 1), beijingDate(midnight)],
    ['2026-03-01', '2026-03-02'],
  );
  assert.deepEqual(
    [ageInDays('2026-03-02', midnight - 1), ageInDays('2026-03-02', midnight)],
    [-1, 0],
  );
});

test('what is written reads back', () => {
  const readsBack = (seconds) => parseTime(beijingIso(seconds * 1000)) === seconds * 1000;
  fc.assert(fc.property(fc.integer({ min: 0, max: 4e9 }), readsBack), { seed: 1 });
});
