// Real OCR, from the extra. The text is drawn in the fonts extra, since a machine may have no font.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import sharp from 'sharp';
import { installExtra } from '../../tools/install-extra.ts';
import { makePhoto } from '../support/media.ts';
import { personalPayload, writeNote } from '../support/notes.ts';
import { workspace } from '../support/workspace.ts';

const FONT = '@expo-google-fonts/noto-sans-sc/700Bold/NotoSansSC_700Bold.ttf';
const WITH_OCR = { env: { XHS_EXTRAS_DIR: installExtra('ocr') } };

async function busyPictureSaying(words) {
  const text = {
    text: `<span foreground="white">${words}</span>`,
    font: 'Noto Sans SC Bold 52',
    fontfile: join(installExtra('fonts'), 'node_modules', FONT),
    rgba: true,
  };
  const photo = await makePhoto({ width: 720, height: 960 });
  return sharp(photo)
    .composite([{ input: { text }, left: 40, top: 700 }])
    .jpeg()
    .toBuffer();
}

const picture = await busyPictureSaying('加我微信abc123领资料');

test('a contact written on a busy picture is caught, and the reading is cached', async () => {
  const space = workspace();
  space.write('busy.jpg', picture);
  const note = await writeNote(space, personalPayload({ post: { media: ['busy.jpg'] } }));
  const check = (options) => space.cli(['check', note, '--json'], options);

  const unread = (await check()).json;
  assert.equal(unread.ok, true);
  assert.ok(unread.skipped.some(({ id }) => id === 'picture_text'));

  const { code, json } = await check(WITH_OCR);
  assert.equal(code, 2);
  assert.ok(
    json.findings.some(({ field, quote }) => field === 'post.media[0]' && quote.includes('微信')),
  );
  // Without the extra, only the cache can know what the picture says.
  assert.deepEqual((await check()).json.findings, json.findings);
});

test("an asset's keyword may stand in the picture instead of the page's title", async () => {
  const space = workspace();
  const { json } = await space.cli(
    [
      ...[
        'assets',
        'add',
        space.write('busy.jpg', picture),
        '--keyword',
        '资料',
        '--licence',
        'CC0',
      ],
      ...[
        '--url',
        'https://photos.example/1',
        '--page',
        space.write('page.html', '<title>照片</title>'),
        '--json',
      ],
    ],
    WITH_OCR,
  );
  assert.equal(json.asset.matched_in, 'ocr');
});
