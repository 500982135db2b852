import assert from 'node:assert/strict';
import { test } from 'node:test';
import { foldCharacter } from './fold-character.ts';
import { Passage } from './passage.ts';
import { wordList } from './word-list.ts';

function found(text, kind) {
  const passage = new Passage(text);
  return passage.words(kind).map(({ start, end }) => passage.text.slice(start, end));
}

test('a word is found through symbols and stand-ins, and is then marked as disguised', () => {
  const isDisguised = (text) => new Passage(text).words('contact.app')[0].isDisguised;
  assert.deepEqual(['微信', '微🌸信', '微.信', '薇芯'].map(isDisguised), [false, true, true, true]);
});

test('no word spans two clauses', () => {
  assert.deepEqual(found('微，信', 'contact.app'), []);
});

test('an everyday character stands in for another only in a long word', () => {
  assert.deepEqual(found('一丹一洁', 'fraud.quick_pay'), ['一丹一洁']);
  assert.deepEqual(found('日洁', 'fraud.quick_pay'), []);
});

test('a Latin word must stand alone', () => {
  assert.deepEqual(found('devx vxworks vx', 'contact.app'), ['vx']);
});

test('# stands for a number in any form', () => {
  for (const income of ['日入300', '日入两三百', '日入1.5w', '日入80-200']) {
    assert.ok(found(income, 'fraud.income').includes(income), income);
  }
  assert.deepEqual(found('日入#', 'fraud.income'), []);
});

test('* stands for a few characters of one clause', () => {
  assert.deepEqual(found('扫码就能进群', 'contact.invitation'), ['扫码就能进群']);
  assert.deepEqual(found('扫码，进群', 'contact.invitation'), []);
});

test('$ and ^ ask for a break in the writing', () => {
  assert.deepEqual(found('保真，私', 'hints.message'), ['私']);
  assert.deepEqual(found('保真 私 哦', 'hints.message'), ['私']);
  assert.deepEqual(found('无私，私人', 'hints.message'), []);
});

test('a harmless word hides only words of its own lexicon', () => {
  assert.deepEqual(found('参加', 'contact.add'), []);
  assert.deepEqual(found('参加，加', 'contact.add'), ['加']);
});

test('no stand-in folds to the character that it stands for', () => {
  for (const group of [...wordList('stand-ins.rare'), ...wordList('stand-ins.common')]) {
    const standIns = [...group.slice(2)].map((standIn) => foldCharacter(standIn.codePointAt(0)));
    assert.ok(!standIns.includes(group[0]), group);
  }
});
