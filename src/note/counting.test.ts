import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { bodyLength, characterCount, titleLength } from './counting.ts';

const SEEDED = { seed: 2, numRuns: 300 };
const anyText = fc.string({ unit: 'binary' });

test('titles count as they do on the site', () => {
  assert.equal(titleLength('Claude 4.6发布，AI助手又进化了'), 15);
  assert.equal(titleLength(`${'字'.repeat(19)}😀`), 21);
  assert.equal(titleLength('^^'), 2);
  assert.equal(titleLength('abc'), 2);
  assert.equal(titleLength(''), 0);
});

test('a title of n Chinese characters and m letters counts n plus half of m, in any order', () => {
  const characters = fc.array(fc.constantFrom('字', '，', 'a', '7', ' '));
  const property = fc.property(characters, (title) => {
    const wide = title.filter((character) => '字，'.includes(character)).length;
    return titleLength(title.join('')) === wide + Math.ceil((title.length - wide) / 2);
  });
  fc.assert(property, SEEDED);
});

test('joining two titles loses at most the half that was rounded up', () => {
  const property = fc.property(anyText, anyText, (one, other) => {
    const saved = titleLength(one) + titleLength(other) - titleLength(one + other);
    return saved === 0 || saved === 1;
  });
  fc.assert(property, SEEDED);
});

test('a body never counts less than its characters, and each topic adds to it', () => {
  const property = fc.property(anyText, fc.array(anyText), anyText, (body, topics, another) => {
    assert.ok(bodyLength(body) >= characterCount(body));
    assert.ok(bodyLength(body, [...topics, another]) > bodyLength(body, topics) + another.length);
  });
  fc.assert(property, SEEDED);
  assert.equal(bodyLength('一\n😀', ['咖啡', '旅行']), 4 + '\n#咖啡 #旅行 '.length);
});
