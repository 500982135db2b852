import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compilePatterns } from './patterns.ts';

async function found(source, text, options) {
  const [pattern] = await compilePatterns([source], 'text.high_risk_patterns', options);
  const span = pattern(text);
  return span && text.slice(span.start, span.end);
}

test('patterns mean what they mean in JavaScript, whichever engine runs them', async () => {
  const cases = [
    ['(秒杀|清仓)', '今天清仓'],
    ['加v', '😀加V我'],
    ['月入\\d+万', '😀😀月入10万'],
    ['[\\u4e00-\\u9fff]{2}\\s*折', '全场 折'],
    ['加\\s+群', '加\u3000群'],
    ['加[\\s.]+群', '加\u00A0.群'],
    ['\\S+元', '共\u300012元'],
    ['^a.+z$', 'A-Z'],
    ['(?<!不)保本(?=理财)', '不保本理财，保本理财'],
    ['(好)\\1+', '很好好好'],
  ];
  for (const [source, text] of cases) {
    assert.equal(await found(source, text), new RegExp(source, 'i').exec(text)[0], source);
  }
});

test('a match of nothing is no match', async () => {
  assert.equal(await found('x?', 'abc'), undefined);
  assert.equal(await found('x*', 'abxx'), 'xx');
});

test('a broken pattern names its key', async () => {
  await assert.rejects(
    found('(unclosed', ''),
    /high_risk_patterns holds a broken pattern: \(unclosed/,
  );
});

test('patterns that make a backtracking engine hang give their answer', async () => {
  const hostile = `${'a'.repeat(5000)}!`;
  const sources = [
    '(a+)+$',
    '(a|aa)*b',
    `${'(a|a)'.repeat(40)}b`,
    `${'a?'.repeat(40)}${'a'.repeat(40)}b`,
  ];
  for (const source of sources) assert.equal(await found(source, hostile), undefined, source);
});

test('one that only a backtracking engine can run is stopped, and that is an error', async () => {
  await assert.rejects(found('(?=(a+)+$)a', `${'a'.repeat(60)}!`), { code: 'PATTERN_TOO_SLOW' });
});

test('where only linear patterns are allowed, the others are refused', async () => {
  assert.equal(await found('(a+)+$', 'baa', { linearOnly: true }), 'aa');
  for (const source of ['(?=a)a', '(?<!a)b', '(a)\\1']) {
    await assert.rejects(found(source, '', { linearOnly: true }), { code: 'PATTERN_NOT_LINEAR' });
  }
});
