import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { fold } from './fold.ts';

const FOLDS = [
  ['width and case', 'ｖＸ：ＡＢＣ１２３', 'vx:abc123'],
  ['invisible characters', '微\u200b信\u2060号\ufeff\u00ad\u3164', '微信号'],
  ['traditional forms', '穩賺不賠，全網第一', '稳赚不赔,全网第一'],
  ['radicals', '⼈⼯', '人工'],
  ['Cyrillic and Greek letters', 'ѵх ехаmрlе νx', 'vx example vx'],
  ['enclosed and styled letters', 'ⓥⓧ🆅🅧𝕧𝐱ᴠ', 'vxvxvxv'],
  ['accents and strokes', 'wēixìn v̶x̶', 'weixin vx'],
  ['keycap and enclosed digits', '1️⃣3️⃣⑧❾➀⓷🔟', '13891310'],
  ['spaces in Chinese', '加 微　信  abc', '加微信abc'],
  ['a word spelt out', 'v x 1 3 8', 'vx138'],
  ['spaces between words, to one', ' hello \t world ', 'hello world'],
  ['line breaks, to one kind', '一\u2028二 \n 三', '一\n二\n三'],
];

for (const [what, written, folded] of FOLDS) {
  test(`folds ${what}`, () => assert.equal(fold(written).text, folded));
}

test('leaves figures, kana and Hangul as they are', () => {
  assert.equal(fold('10m 3.5% がぎ 한국').text, '10m 3.5%がぎ한국');
});

test('a span leads back to what was written', () => {
  const source = '快來 加\u200b 微 信1️⃣ 吧';
  const folded = fold(source);
  const { start, end } = folded.sourceSpan(2, 6);
  assert.equal(folded.text.slice(2, 6), '加微信1');
  assert.equal(source.slice(start, end), '加\u200b 微 信1️⃣');
});

test('a dropped space is remembered', () => {
  const folded = fold('不错 加油');
  assert.deepEqual(
    [0, 1, 2, 3].map((index) => folded.hadSpaceBefore(index)),
    [false, false, true, false],
  );
});

const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...'微 信賺ａA1①㎡…é\u200b\ufe0f\u20e3\n😀𝕧') }),
);

test('every folded character maps back, in order, to source that folds to it', () => {
  const property = fc.property(anyText, (source) => {
    const folded = fold(source);
    let reached = 0;
    for (let index = 0; index < folded.text.length; index++) {
      const { start, end } = folded.sourceSpan(index, index + 1);
      const written = source.slice(start, end);
      assert.ok(reached <= start && start < end && end <= source.length);
      assert.ok(written.isWellFormed());
      assert.ok(folded.text[index] === ' ' || fold(written).text.includes(folded.text[index]));
      reached = start;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('folding twice changes no character', () => {
  const unspaced = (text) => text.replaceAll(' ', '');
  const property = fc.property(anyText, (source) => {
    const once = fold(source).text;
    assert.equal(unspaced(fold(once).text), unspaced(once));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('every character of the basic plane folds, and to a stable form', () => {
  for (let code = 0; code <= 0xffff; code++) {
    const once = fold(String.fromCharCode(code)).text;
    assert.equal(fold(once).text, once, `U+${code.toString(16)}`);
  }
});
