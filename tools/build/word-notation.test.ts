import assert from 'node:assert/strict';
import { test } from 'node:test';
import { expandEntry } from './word-notation.ts';

test('choices multiply, nest and may be empty', () => {
  assert.deepEqual(expandEntry('[加扫](我(的|)|)码'), [
    '加我的码',
    '加码',
    '加我码',
    '扫我的码',
    '扫码',
    '扫我码',
  ]);
});

test('a mistake in an entry stops the build and names the entry', () => {
  assert.throws(() => expandEntry('加(我'), /"加\(我"/);
  assert.throws(() => expandEntry('(加|)'), /empty/);
  assert.throws(() => expandEntry('加*'), /gap at its edge/);
});
