import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SAVED_AS, toGbk } from '../../tests/support/encodings.ts';
import { workspace } from '../../tests/support/workspace.ts';
import { readLines } from './read-lines.ts';

async function linesOf(content, maxBytes = 1000) {
  const lines = [];
  for await (const batch of readLines(workspace().write('file', content), maxBytes)) {
    for (const { number, text, fault } of batch) {
      assert.equal(number, lines.length + 1);
      lines.push(text ?? fault);
    }
  }
  return lines;
}

test('a file of many chunks reads the same however it was saved', async () => {
  const lines = Array.from({ length: 9000 }, (_, at) =>
    at % 7 === 3 ? '' : `第${at}行，图书馆 ok`,
  );
  for (const [how, save] of Object.entries({
    ...SAVED_AS,
    CR: (text) => text.replaceAll('\n', '\r'),
  })) {
    assert.deepEqual(await linesOf(save(lines.join('\n'))), lines, how);
  }
});

test('a CRLF that is split between two chunks ends one line', async () => {
  const first = 'x'.repeat(64 * 1024 - 1);
  assert.deepEqual(await linesOf(`${first}\r\nnext\n`, Infinity), [first, 'next']);
});

test('a line over the limit is a fault, and the rest go on', async () => {
  assert.deepEqual(await linesOf(`a\n${'x'.repeat(200_000)}\nb`), ['a', 'too_long', 'b']);
});

test('joined files may differ in encoding, and damaged UTF-8 is not taken for GBK', async () => {
  const damaged = Buffer.concat([
    Buffer.from('想要书单的加我'),
    Buffer.from('微').subarray(0, 1),
    Buffer.from('\n'),
  ]);
  const joined = Buffer.concat([
    toGbk('图书馆\n小说\n'),
    Buffer.from('\uFEFF自习室里\ncafé 😀\n'),
    damaged,
  ]);
  assert.deepEqual(await linesOf(joined), ['图书馆', '小说', '自习室里', 'café 😀', 'not_text']);
});

test('a missing file is named', async () => {
  await assert.rejects(readLines('no-such-file', 10).next(), { code: 'FILE_NOT_FOUND' });
});
