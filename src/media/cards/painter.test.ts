import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { test } from 'node:test';
import sharp from 'sharp';
import { workspace } from '../../../tests/support/workspace.ts';
import { installExtra } from '../../../tools/install-extra.ts';
import { findFonts, systemFontFolders } from './fonts.ts';
import { box, words } from './nodes.ts';
import { openPainter } from './painter.ts';

function fontsOfExtra() {
  process.env.XHS_EXTRAS_DIR = installExtra('fonts');
  const fonts = findFonts([]);
  process.env.XHS_EXTRAS_DIR = workspace().folder;
  return fonts;
}

/** A font collection of one font: a header, and the font with its tables' offsets moved on. */
function asCollection(font) {
  const header = Buffer.from([...Buffer.from('ttcf'), 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 16]);
  for (let table = 0; table < font.readUInt16BE(4); table++) {
    const at = 12 + table * 16 + 8;
    font.writeUInt32BE(font.readUInt32BE(at) + header.length, at);
  }
  return Buffer.concat([header, font]);
}

test("each system's fonts are found, in any letter case and in folders below", () => {
  fontsOfExtra();
  const machines = {
    windows: [
      ['MSYH.TTC', 'msyhbd.ttc', 'simsun.ttc'],
      [['MSYH.TTC', 'msyhbd.ttc'], ['simsun.ttc']],
    ],
    macos: [
      ['Supplemental/Arial Unicode.ttf', 'Hiragino Sans GB.ttc'],
      [['Hiragino Sans GB.ttc'], ['Arial Unicode.ttf']],
    ],
    linux: [
      ['opentype/noto/NotoSansCJK-Regular.ttc', 'x/Arial.ttf'],
      [['NotoSansCJK-Regular.ttc']],
    ],
  };
  for (const [files, expected] of Object.values(machines)) {
    const { write, folder, path } = workspace();
    for (const file of files) write(file, '');
    const { chinese } = findFonts([path('absent'), folder]);
    assert.deepEqual(
      chinese.map((family) => family.map((file) => basename(file))),
      expected,
    );
  }
  assert.ok(systemFontFolders('darwin', {}).includes('/System/Library/Fonts'));
  assert.match(systemFontFolders('win32', { WINDIR: 'D:\\Win' }).at(-1), /^D:\\Win.Fonts$/);
});

test('a damaged font is passed over for the next, which may be a collection', async () => {
  const [[regular]] = fontsOfExtra().chinese;
  const { write, folder } = workspace();
  write('msyh.ttc', 'not a font');
  write('simsun.ttc', asCollection(readFileSync(regular)));
  assert.equal((await openPainter(findFonts([folder]))).font, 'Noto Sans SC');
});

test('with no Chinese font, the error holds the line that adds one', async () => {
  const { emoji } = fontsOfExtra();
  await assert.rejects(openPainter({ chinese: [[emoji]] }), {
    code: 'CHINESE_FONT_MISSING',
    message: /npm install --prefix .*noto-sans-sc/,
  });
});

test('only the characters that no font has are missing', async () => {
  const painter = await openPainter(fontsOfExtra());
  const many = Array.from({ length: 400 }, (_, at) => String.fromCharCode(0x4e00 + at)).join('');
  const text = `ก①→★℃ _.，👍🏽👨‍👩‍👧🇨🇳❤️1️⃣\n${many}\u{2A6A5}ก`;
  assert.deepEqual(await painter.missingGlyphs(text), ['ก', '\u{2A6A5}']);
});

test('emoji are drawn in colour', async () => {
  const painter = await openPainter(fontsOfExtra());
  const heart = box({ backgroundColor: 'white', fontSize: 60 }, words('❤️'));
  const { channels } = await sharp(await painter.draw(heart, { width: 60 })).stats();
  assert.ok(channels[0].mean > channels[2].mean + 30);
});
