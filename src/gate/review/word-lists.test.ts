import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compileLists, listFindings } from './word-lists.ts';

async function quotes(lists, text) {
  const empty = { hard_block_phrases: [], high_risk_patterns: [], medium_risk_keywords: [] };
  const findings = listFindings(await compileLists({ ...empty, ...lists }), [
    { field: 'body', text },
  ]);
  for (const { quote, offset } of findings) assert.ok(text.startsWith(quote, offset));
  return findings.map(({ quote }) => quote);
}

test('a phrase is found in any disguise, and quoted as it was written', async () => {
  const lists = { hard_block_phrases: ['内部价', 'VIP Deal'] };
  assert.deepEqual(await quotes(lists, '😀有內 部\u200B價'), ['內 部\u200B價']);
  assert.deepEqual(await quotes(lists, '来个ｖｉｐ　ｄｅａｌ'), ['ｖｉｐ　ｄｅａｌ']);
});

test('two spellings of one phrase are one phrase, and a blank one matches nothing', async () => {
  assert.deepEqual(await quotes({ medium_risk_keywords: ['抢:', '抢：', ' ', ''] }, '快抢：好'), [
    '抢：',
  ]);
});

test('a pattern is tried on the text as written, then folded', async () => {
  assert.deepEqual(await quotes({ high_risk_patterns: ['價：\\d+'] }, '原價：99'), ['價：99']);
  assert.deepEqual(await quotes({ high_risk_patterns: ['价:\\d+'] }, '原 價：９９'), ['價：９９']);
});
