import assert from 'node:assert/strict';
import { test } from 'node:test';
import { crc32 } from 'node:zlib';
import fc from 'fast-check';
import { workbookParts, zip } from '../../../tests/support/spreadsheets.ts';
import { openWorkbook } from './open.ts';
import { MAX_ROWS, MAX_UNPACKED_BYTES } from './sheet.ts';

const SHEET = 'xl/worksheets/sheet1.xml';
const PARTS = workbookParts({ Sheet1: [['曝光', 727]] });

const open = (content) => openWorkbook(Buffer.from(content), 'export.xlsx', () => false);
const assertRefused = (content, code) => assert.rejects(open(content), { code });

test('names a login page or an error saved under the name of a workbook', async () => {
  await assertRefused(
    '\n<!DOCTYPE html><title>创作服务平台</title>短信登录',
    'EXPORT_IS_LOGIN_PAGE',
  );
  await assertRefused('{"code":-100,"msg":"无登录信息","success":false}', 'EXPORT_IS_LOGIN_PAGE');
  await assertRefused('<html><body>502 Bad Gateway</body></html>', 'EXPORT_IS_WEB_PAGE');
  await assertRefused('', 'FILE_EMPTY');
});

test('names a format that it does not read', async () => {
  await assertRefused(Buffer.from('d0cf11e0a1b11ae1ffff', 'hex'), 'EXPORT_OTHER_FORMAT');
  await assertRefused(zip({ 'content.xml': '<document/>' }), 'EXPORT_OTHER_FORMAT');
});

test('a download cut at any byte is refused as cut', async () => {
  const whole = zip(PARTS);
  for (let length = 1; length < whole.length; length++) {
    await assertRefused(whole.subarray(0, length), 'EXPORT_CUT_SHORT');
  }
});

test('a changed digit or an unfinished sheet is damage', async () => {
  const changed = zip(PARTS, 0);
  changed.write('999', changed.indexOf('727.0'));
  await assertRefused(changed, 'EXPORT_DAMAGED');
  await assertRefused(
    zip({ ...PARTS, [SHEET]: PARTS[SHEET].split('</sheetData>')[0] }),
    'EXPORT_DAMAGED',
  );
});

test('a damaged byte anywhere gives a named error or the right cells', async () => {
  const whole = zip(PARTS);
  const { sheets } = await open(whole);
  const survives = async (at, flip) => {
    const damaged = Buffer.from(whole);
    damaged[at] ^= flip;
    await open(damaged).then(
      (book) => assert.deepEqual(book.sheets, sheets),
      (error) => assert.equal(error.name, 'XhsError'),
    );
  };
  const places = fc.integer({ min: 4, max: whole.length - 1 });
  await fc.assert(fc.asyncProperty(places, fc.integer({ min: 1, max: 255 }), survives), {
    seed: 7,
  });
});

test('an archive that unpacks past the limit is refused, whatever size it declares', async () => {
  const padded = PARTS[SHEET] + ' '.repeat(MAX_UNPACKED_BYTES);
  const bomb = zip({ ...PARTS, [SHEET]: padded });
  await assertRefused(bomb, 'EXPORT_UNPACKS_TOO_LARGE');

  // In both of an entry's headers, the unpacked size stands 8 bytes after the checksum.
  const checksum = Buffer.alloc(4);
  checksum.writeUInt32LE(crc32(padded));
  for (const at of [bomb.indexOf(checksum), bomb.lastIndexOf(checksum)])
    bomb.writeUInt32LE(500, at + 8);
  await assertRefused(bomb, 'EXPORT_UNPACKS_TOO_LARGE');
});

test('refuses more rows than the limit', async () => {
  const rows = '<row><c><v>1</v></c></row>'.repeat(MAX_ROWS + 1);
  await assertRefused(
    zip({ ...PARTS, [SHEET]: `<sheetData>${rows}</sheetData>` }),
    'EXPORT_TOO_MANY_ROWS',
  );
  await assertRefused('1\n'.repeat(MAX_ROWS + 1), 'EXPORT_TOO_MANY_ROWS');
});
