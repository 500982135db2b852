import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { COMMANDS_PATH, commandsPage } from './commands.ts';

test('docs/commands.md says what the commands take', async () => {
  const advice = 'docs/commands.md is out of date: run npm run docs';
  assert.equal(readFileSync(COMMANDS_PATH, 'utf8'), await commandsPage(), advice);
});
