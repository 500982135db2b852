import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { passageOf } from './passage.ts';

const figures = (text) => passageOf(text).figures.map(({ value, unit }) => `${value}${unit}`);

const WAYS_TO_WRITE = {
  12000: [
    '12,000',
    '1.2万',
    '一万二',
    '一万两千',
    '1万2千',
    '１２，０００',
    '12k',
    '1.2w',
    '12 thousand',
  ],
  10002: ['一万零二'],
  350: ['三百五', '三百五十'],
  15: ['十五', '一十五'],
  11000: ['1.1万'],
  350000000: ['3.5亿', '三亿五千万', '三点五亿', '350 million', '3亿5000万'],
  1200000000000: ['1.2万亿'],
  '30%': ['30%', '３０％', '百分之三十', '三成', '30 percent'],
  '50%': ['一半', '半数'],
  '35%': ['三成五'],
  '99元': ['¥99', '99块', '九十九元', '￥99.00'],
  '20美元': ['$20', '20美金'],
  '5公里': ['5千米', '5km', '五公里'],
  '-5度': ['-5℃', '零下五度'],
  '2026年': ['二〇二六年'],
  '4.6.1': ['4.6.1'],
};

for (const [meaning, ways] of Object.entries(WAYS_TO_WRITE)) {
  test(`reads ${ways.join(' ')} as ${meaning}`, () => {
    for (const way of ways) assert.deepEqual(figures(way), [meaning], way);
  });
}

test('a date is the same figures however it is punctuated', () => {
  assert.deepEqual(figures('2026-03-05'), figures('2026年3月5日'));
});

test('a dash in a range or a name is no minus sign', () => {
  assert.deepEqual(figures('3-5天 GPT-4'), ['3', '5日', '4']);
});

test('numerals inside ordinary words are no figures', () => {
  assert.deepEqual(figures('一起十分统一，万一三星'), []);
});

test('any whole number reads the same with separators and in 万', () => {
  const agrees = (number) => {
    const expected = [String(number)];
    assert.deepEqual(figures(number.toLocaleString('en-US')), expected);
    assert.deepEqual(figures(`${number / 10_000}万`), expected);
  };
  fc.assert(fc.property(fc.integer({ min: 1, max: 2e9 }), agrees), { seed: 5 });
});
