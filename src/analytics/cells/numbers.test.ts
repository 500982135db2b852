import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { formatCount } from '../format.ts';
import { findDecimalMark, parseNumber } from './numbers.ts';

const COUNT = { quantity: 'count' };
const RATE = { quantity: 'rate' };
const SECONDS = { quantity: 'seconds' };

function assertReads(rules, cases) {
  for (const [text, value] of Object.entries(cases))
    assert.equal(parseNumber(text, rules), value, text);
}

function assertRefuses(kind, rules, cells) {
  for (const cell of cells) assert.throws(() => parseNumber(cell, rules), { kind }, String(cell));
}

test('reads counts however they are spelt', () => {
  assertReads(COUNT, { '727.0': 727, '727,0': 727, '12,345': 12345, '1,234,567': 1234567 });
  assertReads(COUNT, { '1.234.567': 1234567, '12\u00A0345': 12345, "12'345": 12345 });
  assertReads(COUNT, { '1.2万': 12000, '1.234万': 12340, '1.1w': 11000, '2.3亿': 230000000 });
  assertReads(COUNT, { '１２３': 123, '1.2235E+04': 12235, "'42": 42, ' 35 次 ': 35 });
});

test('gives rates as exact fractions', () => {
  assertReads(RATE, { '8.4%': 0.084, '8,4 %': 0.084, '0,084': 0.084, '.5': 0.5, '22.1％': 0.221 });
  assertReads({ ...RATE, bareRate: 'percent' }, { 12.5: 0.125, 0.7: 0.007, '12.5%': 0.125 });
  const formatted = { value: 0.125, format: 'percent' };
  assert.equal(parseNumber(formatted, { ...RATE, bareRate: 'percent' }), 0.125);
  assert.equal(parseNumber({ value: 8.4 / 100, format: 'plain' }, RATE), 0.084);
});

test('reads lengths of time as seconds', () => {
  assertReads(SECONDS, { '18秒': 18, '9.5s': 9.5, '1分30秒': 90, '2小时5分': 7500, '0:01:05': 65 });
});

test('a figure that is not ready is null, never 0', () => {
  for (const rules of [COUNT, RATE, SECONDS]) {
    assertReads(rules, { '': null, '-': null, '--': null, '—': null, '-1': null, 统计中: null });
    assertReads(rules, { '-1.0': null, 0: 0 });
  }
});

test('-1 is a figure where a figure may be below zero', () => {
  assertReads({ ...COUNT, isSigned: true }, { '-1': -1, '\u22123': -3, '-': null });
});

test('refuses what is no figure of its column', () => {
  assertRefuses('unreadable', COUNT, [
    'NaN',
    '#DIV/0!',
    'about 5',
    '1.5',
    '-7',
    '8%',
    '1,23,4',
    '1e999',
  ]);
  assertRefuses('unreadable', SECONDS, [{ value: 0.0118, format: 'date' }, '5%', 'inf']);
});

test('does not guess between two readings', () => {
  assertRefuses('ambiguous', COUNT, ['12.000', '1.234']);
  assertRefuses('ambiguous', SECONDS, ['1,234']);
  assertRefuses('ambiguous', RATE, ['8.4']);
  assertRefuses('ambiguous', { ...RATE, bareRate: 'unknown' }, ['0.5']);
});

test("the table's other cells settle the decimal mark", () => {
  assert.equal(findDecimalMark(['12.235', '0,221']), ',');
  assert.equal(findDecimalMark(['12,235', '8.4%']), '.');
  assert.equal(findDecimalMark(['12,235', '17']), undefined);
  assert.equal(findDecimalMark(['0,2', '0.2']), undefined);
  assertReads({ ...COUNT, decimalMark: ',' }, { 12.235: 12235 });
});

test('any count that we print reads back', () => {
  const readsBack = (count) => parseNumber(formatCount(count), COUNT) === count;
  fc.assert(fc.property(fc.nat(), readsBack), { seed: 7 });
});
