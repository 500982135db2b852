import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import sharp from 'sharp';
import { LOGIN_URL, makePicture, makeQr } from '../../../tests/support/media.ts';
import { NEEDS_SHARED, sharedPath } from '../../../tests/support/shared-data.ts';
import { toRaster } from '../decode-picture.ts';
import { decodeQr } from './decode.ts';
import { destinationOf } from './destination.ts';
import { drawBlocks, drawPng } from './draw.ts';
import { locateCodes } from './locate.ts';
import { searchForCodes } from './search.ts';

const firstCode = async (content) => (await decodeQr(await content, 'test'))[0];

/** The lines as a terminal would show them, with blocks in `ink` on the opposite ground. */
function asShown(lines, ink) {
  const rows = lines.flatMap((line) =>
    ['▀█', '▄█'].map((inked) => [...line].map((cell) => (inked.includes(cell) ? ink : 255 - ink))),
  );
  const raw = { width: rows[0].length, height: rows.length, channels: 1 };
  return sharp(Buffer.from(rows.flat()), { raw })
    .resize(raw.width * 4, null, { kernel: 'nearest' })
    .png()
    .toBuffer();
}

test('whatever is drawn decodes back, on a dark ground, a light one and as a PNG', async () => {
  const decodesBack = async (tail) => {
    const text = LOGIN_URL + tail;
    for (const ink of [0, 255]) assert.equal(await firstCode(asShown(drawBlocks(text), ink)), text);
    assert.equal(await firstCode(drawPng(text)), text);
  };
  await fc.assert(
    fc.asyncProperty(fc.stringMatching(/^[\w&=%登录]{0,150}$/, { size: 'max' }), decodesBack),
    { seed: 3, numRuns: 8 },
  );
});

test('of several codes the login code wins, though it is the smallest', async () => {
  const qr = [
    { text: 'https://www.xiaohongshu.com/app/download', size: 300, left: 20, top: 20 },
    { text: 'https://login.example/loginconfirm', size: 300, left: 400, top: 20 },
    { text: LOGIN_URL, size: 160 },
  ];
  assert.equal(await firstCode(makePicture({ width: 1280, height: 720, qr })), LOGIN_URL);
});

test('a code on a transparent ground decodes', async () => {
  const alpha = await sharp(await makeQr(LOGIN_URL))
    .negate()
    .extractChannel(0)
    .toBuffer();
  const black = sharp({ create: { width: 300, height: 300, channels: 3, background: 'black' } });
  assert.equal(await firstCode(black.joinChannel(alpha).png().toBuffer()), LOGIN_URL);
});

test('the search finds a code that is turned, inverted, faint, blurred or green', async () => {
  const ground = await makePicture({ width: 900, height: 900 });
  const code = await makeQr('hello', { size: 130 });
  const changes = {
    turned: sharp(code).rotate(35, { background: 'white' }),
    inverted: sharp(code).negate(),
    faint: sharp(code).linear(0.25, 150),
    blurred: sharp(code).blur(1.3),
    green: sharp(code).linear([1, 0, 1], [0, 255, 0]),
  };
  for (const [name, changed] of Object.entries(changes)) {
    const picture = await sharp(ground)
      .composite([{ input: await changed.toBuffer(), gravity: 'southeast' }])
      .toBuffer();
    assert.deepEqual(await searchForCodes(await toRaster(sharp(picture))), ['hello'], name);
  }
  assert.deepEqual(locateCodes(await toRaster(sharp(ground))), []);
});

test('tells where a code leads, and is not fooled by a look-alike', () => {
  assert.equal(destinationOf(LOGIN_URL), 'login');
  assert.equal(destinationOf('https://www.xiaohongshu.com/app/download?from=login'), 'platform');
  const lookAlikes = [
    'https://xiaohongshu.com.example/loginconfirm',
    'https://notxiaohongshu.com/loginconfirm',
    'https://customer.xiaohongshu.com@a.example/loginconfirm',
    'https://customer.xiaohongshu.com\\@a.example/loginconfirm',
    'http://customer.xiaohongshu.com/loginconfirm',
    'plain text',
  ];
  for (const text of lookAlikes) assert.equal(destinationOf(text), 'elsewhere', text);
});

async function decodedIn(folder, expectedOf) {
  const names = readdirSync(sharedPath('data', 'qr', folder), { recursive: true });
  let decoded = 0;
  for (const name of names.filter((each) => /\.(png|jpg|webp)$/.test(each))) {
    const path = sharedPath('data', 'qr', folder, name);
    const text = await firstCode(readFileSync(path)).catch(() => '');
    const expected = expectedOf(readFileSync(path.replace(/\w+$/, 'txt'), 'utf8'));
    if (text.replaceAll('\r\n', '\n') === expected.replaceAll('\r\n', '\n')) decoded++;
  }
  return decoded;
}

test('decodes all 20 screenshots, and 53 of the 54 ZXing images', NEEDS_SHARED, async () => {
  assert.equal(await decodedIn('screens', (text) => text.split('\n')[0]), 20);
  assert.ok((await decodedIn('zxing', (text) => text)) >= 53);
});
