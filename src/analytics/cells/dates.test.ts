import assert from 'node:assert/strict';
import { test } from 'node:test';
import { beijingIso } from '../../system/time.ts';
import { findDateOrder, parseDate } from './dates.ts';

const read = (cell, rules = { order: findDateOrder([cell]) }) => beijingIso(parseDate(cell, rules));

test('every spelling of one moment gives the same Beijing time', () => {
  const spellings = [
    '2026年03月24日17时33分05秒',
    '2026年3月24日 17点33分5秒',
    '2026年3月24日 星期二 下午5:33:05',
    '2026/3/24 17:33:05',
    '2026.03.24 17:33:05',
    '２０２６-03-24 17:33:05',
    '2026-03-24T09:33:05Z',
    '2026-03-24T15:03:05+0530',
    '24/03/2026 17:33:05',
    '24.03.26 17:33:05',
    '3/24/2026, 5:33:05 PM',
    '24-Mar-2026 17:33:05',
    'March 24, 2026 17:33:05',
    '20260324173305',
    '46105.731307870',
    '46105,731307870',
    '1774344785',
    { value: 1774344785000, format: 'plain' },
    { value: 46105.73130787037, format: 'date' },
  ];
  for (const cell of spellings) assert.equal(read(cell), '2026-03-24T17:33:05+08:00', String(cell));
});

test('counts days from 1904 where the workbook does', () => {
  const cell = { value: 46105.5 - 1462, format: 'date' };
  assert.equal(read(cell, { countsFrom1904: true }), '2026-03-24T12:00:00+08:00');
});

test('12 AM is midnight', () => {
  assert.equal(read('3/24/2026 12:05 AM'), '2026-03-24T00:05:00+08:00');
});

test('one telling date settles the order for its column', () => {
  assert.equal(findDateOrder(['03/04/2026', '24/03/2026']), 'day-first');
  assert.equal(findDateOrder(['03/04/2026', '3/24/26']), 'month-first');
  assert.equal(findDateOrder(['24/03/2026', '03/24/2026']), undefined);
  assert.equal(read('03/04/2026', { order: 'day-first' }), '2026-04-03T00:00:00+08:00');
});

test('does not guess between day and month, or day and year', () => {
  for (const text of ['03/04/2026', '26/3/24'])
    assert.throws(() => read(text), { kind: 'ambiguous' });
});

test('refuses what is no date', () => {
  for (const text of ['', '2026-13-45', '2026-02-30', '########', '727', '昨天', '24 Foo 2026']) {
    assert.throws(() => read(text), { kind: 'unreadable' }, text);
  }
});
