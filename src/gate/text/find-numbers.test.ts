import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findNumbers } from './find-numbers.ts';
import { fold } from './fold.ts';

const shapesIn = (text) =>
  findNumbers(fold(text).text)
    .map(({ shape }) => shape)
    .filter((shape) => shape !== 'long_number');

const SHAPES = {
  mobile: [
    '13800138000',
    '+86 138 0013 8000',
    '138-0013-8000',
    '138.0013.8000',
    '138，0013，8000',
    '138🌸0013🌸8000',
    '幺三八零零幺三八零零零',
    '壹38oo13捌000',
    '①③⑧⓪⓪①③⑧⓪⓪⓪',
  ],
  landline: ['010-12345678', '400-800-1234'],
  identity_number: ['110101199003070011', '11010119900307001X', '110101 19900307 0011'],
  bank_card: ['4111 1111 1111 1111'],
};

for (const [shape, numbers] of Object.entries(SHAPES)) {
  for (const number of numbers) {
    test(`${number} is a ${shape}`, () => assert.deepEqual(shapesIn(`是${number}哦`), [shape]));
  }
}

const OTHER_FIGURES = [
  '155/160/165/17',
  '13:00-14:30 150',
  '13800138000元',
  '3.13800138000',
  '913800138000123',
  '4111 1111 1111 1112',
  '2026.01.02-2026.01.09',
];

for (const figure of OTHER_FIGURES) {
  test(`${figure} reaches nobody`, () => assert.deepEqual(shapesIn(figure), []));
}
