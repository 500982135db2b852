import assert from 'node:assert/strict';
import { test } from 'node:test';
import { stepIn } from './reference-steps.ts';

const REFERENCE = [
  '<!-- step: check -->',
  '',
  '```sh',
  'xhs-skill check NOTE NOTE_2',
  '```',
  '<!-- step: check-again -->',
  '```sh',
  'echo again',
  '```',
].join('\r\n');

test('values replace whole words, once, and as they are', () => {
  const commands = stepIn(REFERENCE, 'check', { NOTE: 'NOTE_2 $&', NOTE_2: 'b.md' });
  assert.equal(commands, 'xhs-skill check NOTE_2 $& b.md\n');
});

test('a step or a value that the reference does not have is an error', () => {
  assert.throws(() => stepIn(REFERENCE, 'chek'), /The steps are: check, check-again/);
  assert.throws(() => stepIn(REFERENCE, 'check', { FILE: 'a' }), /has no FILE/);
});
