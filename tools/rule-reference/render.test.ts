import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { REFERENCE_PATH, renderReference } from './render.ts';

test('docs/rules.md says what the rules do', async () => {
  const advice = 'docs/rules.md is out of date: run npm run docs';
  assert.equal(readFileSync(REFERENCE_PATH, 'utf8'), await renderReference(), advice);
});
