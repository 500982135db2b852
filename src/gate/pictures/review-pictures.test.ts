import assert from 'node:assert/strict';
import { test } from 'node:test';
import { LOGIN_URL, makePhoto, makePicture, makeVideo } from '../../../tests/support/media.ts';
import { workspace } from '../../../tests/support/workspace.ts';
import { allMediaFacts } from '../../media/facts/media-facts.ts';
import { noteFromPayload } from '../../note/payload.ts';
import { reviewPictures } from './review-pictures.ts';

const space = workspace();
process.env.XHS_HOME = space.env.XHS_HOME;
delete process.env.XHS_EXTRAS_DIR;

async function review(post, options) {
  const note = noteFromPayload({ post });
  const media = await allMediaFacts(note.media.map(({ path }) => path));
  const [cover] = await allMediaFacts(note.cover ? [note.cover.path] : []);
  return reviewPictures(note, { media, cover }, options);
}

const saved = async (name, content) => space.write(name, await content);
const briefly = ({ findings }) =>
  findings.map(({ id, severity, field }) => `${id} ${severity} ${field}`);
const clean = await saved('clean.jpg', makePicture());

test('finds a small code in the corner of a 12-megapixel photo, and counts it once', async () => {
  const photo = await saved(
    'photo.jpg',
    makePhoto({ qr: { text: 'https://shop.example/u/8f3k', size: 110 } }),
  );
  const result = await review({ media: [clean, photo], cover: photo });
  assert.deepEqual(briefly(result), ['picture_qr_code high post.media[1]']);
});

test('the login code under another name blocks, and its text is not repeated', async () => {
  const cover = await saved('海边.jpg', makePicture({ qr: { text: LOGIN_URL } }));
  const result = await review({ media: [clean], cover });
  assert.deepEqual(briefly(result), ['picture_login_code high post.cover']);
  assert.equal(result.findings[0].hard_block, true);
  assert.doesNotMatch(JSON.stringify(result), /qrCodeId/);
});

test('GPS is a warning in a photo and in a video, whose frames are listed as unchecked', async () => {
  const media = [
    await saved('gps.jpg', makePicture({ gps: true })),
    await saved('gps.mov', makeVideo({ format: 'mov', gps: true })),
  ];
  const result = await review({ media });
  assert.deepEqual(briefly(result), [
    'media_gps warning post.media[0]',
    'media_gps warning post.media[1]',
  ]);
  assert.ok(result.skipped.some(({ id }) => id === 'video_content'));
});

test('an AI label in a picture asks for the declaration', async () => {
  const media = [
    await saved(
      'ai.jpg',
      makePicture({ exif: { IFD2: { UserComment: '{"AIGC":{"Label":"1"}}' } } }),
    ),
  ];
  assert.deepEqual(briefly(await review({ media })), [
    'picture_ai_undeclared warning post.media[0]',
  ]);
  assert.deepEqual(briefly(await review({ media, ai_generated: true })), []);
});

test('without OCR the text is skipped with the install line, or blocks if it is required', async () => {
  const { findings, skipped } = await review({ media: [clean, space.path('absent.jpg')] });
  assert.deepEqual(findings, []);
  assert.deepEqual(
    skipped.map(({ id }) => id),
    ['picture_content', 'picture_text'],
  );
  assert.match(skipped[1].reason.zh, /npm install --prefix .* paddleocr@/);
  const [required] = (await review({ media: [clean] }, { requireOcr: true })).findings;
  assert.deepEqual([required.id, required.hard_block], ['picture_text_unread', true]);
});
