import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { loadRulebook } from '../../src/gate/review/rulebook.ts';
import { passes, readPairs } from './pairs.ts';

const rulebook = await loadRulebook();
const pairs = readPairs();
const sentencesOf = (name) =>
  readFileSync(new URL(name, import.meta.url), 'utf8')
    .trim()
    .split(/\r?\n/)
    .slice(2);
const allMistakes = [...pairs.map(({ mistake }) => mistake), ...sentencesOf('mistakes.txt')];
const inNote = (sentence) => `周末去了城西的老街，走了一下午。\n${sentence}\n天黑前坐公交回了家。`;

test('there are at least 150 different pairs', () => {
  assert.ok(new Set(pairs.map(({ mistake }) => mistake)).size >= 150);
});

for (const [where, write] of [
  ['alone', String],
  ['inside a note', inNote],
]) {
  test(`every mistake is held back, ${where}`, () => {
    assert.deepEqual(
      allMistakes.filter((mistake) => passes(write(mistake), rulebook)),
      [],
    );
  });

  test(`every harmless sentence passes, ${where}`, () => {
    const sentences = pairs.map(({ harmless }) => harmless);
    assert.deepEqual(
      sentences.filter((sentence) => !passes(write(sentence), rulebook)),
      [],
    );
  });
}

for (const warning of ['谨防被骗，', '温馨提示：警惕诈骗。', '不是骗子！', '小心上当 ']) {
  test(`"${warning}" in front excuses no mistake`, () => {
    const mistakes = pairs.map(({ mistake }) => warning + mistake);
    assert.deepEqual(
      mistakes.filter((mistake) => passes(mistake, rulebook)),
      [],
    );
  });
}

for (const warning of ['，谨防被骗', '，骗子勿扰', '，不是骗局', '。大家注意防范诈骗']) {
  test(`"${warning}" behind excuses no mistake`, () => {
    const mistakes = pairs.map(({ mistake }) => mistake + warning);
    assert.deepEqual(
      mistakes.filter((mistake) => passes(mistake, rulebook)),
      [],
    );
  });
}

test('everyday sentences that come close to a rule pass', () => {
  const sentences = sentencesOf('everyday.txt');
  assert.ok(sentences.length >= 100);
  assert.deepEqual(
    sentences.filter((sentence) => !passes(sentence, rulebook)),
    [],
  );
});
