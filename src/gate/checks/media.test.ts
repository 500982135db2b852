import assert from 'node:assert/strict';
import { test } from 'node:test';
import { LOGIN_URL, makePicture, makeVideo } from '../../../tests/support/media.ts';
import { freshPool, newsPayload } from '../../../tests/support/notes.ts';
import { workspace } from '../../../tests/support/workspace.ts';
import { noteFromPayload } from '../../note/payload.ts';
import { verifyNote } from '../form/verify-note.ts';

const space = workspace();
process.env.XHS_HOME = space.env.XHS_HOME;
const tagRegistry = space.write('pool.json', freshPool());

const picture = async (name, options) =>
  space.write(name, await makePicture({ width: 600, height: 800, ...options }));
const video = async (name, options) => space.write(name, await makeVideo(options));
const [photo, clip] = [await picture('photo.jpg'), await video('clip.mp4')];

function verify(media, cover) {
  const note = noteFromPayload(newsPayload({ post: { media, cover } }));
  return verifyNote(note, { now: Date.now(), tagRegistry });
}

const failed = async (media, cover) => (await verify(media, cover)).failed;

test('pictures of each format, a sideways phone photo and one video pass', async () => {
  const pictures = [
    await picture('a.png', { format: 'png' }),
    await picture('b.webp', { format: 'webp' }),
    await picture('really-png.jpg', { format: 'png', seed: 2 }),
    await picture('sideways.jpg', { width: 800, height: 600, orientation: 6 }),
    await picture('screenshots/shop.example.com.jpg', { width: 616 }),
  ];
  assert.deepEqual((await verify(pictures)).findings, []);
  assert.deepEqual(await failed([clip]), []);
});

test('a file is judged by its content', async () => {
  const png = await makePicture({ format: 'png', width: 300, height: 400 });
  const bad = {
    missing: space.path('gone.mp4'),
    folder: space.folder,
    text: space.write('text.png', 'not a picture'),
    'cut short': space.write('cut.png', png.subarray(0, png.length * 0.6)),
    'cut video': space.write('cut.mp4', (await makeVideo()).subarray(0, 5000)),
    GIF: await picture('still.gif', { format: 'gif', width: 60, height: 80 }),
    WebM: await video('webm.mp4', { format: 'webm' }),
    'five hours': await video('long.mp4', { seconds: 5 * 3600 }),
    'login code': await picture('cover.jpg', { qr: { text: LOGIN_URL } }),
  };
  for (const [what, path] of Object.entries(bad)) {
    const { findings } = await verify([path]);
    assert.deepEqual(
      findings.map(({ id, field }) => [id, field]),
      [['media_ok', 'post.media[0]']],
      what,
    );
  }
});

test('a picture that is not 3:4 is refused with the command that mends it', async () => {
  const { failed: ids, findings } = await verify([
    photo,
    await picture('wide.webp', { format: 'webp', width: 1200 }),
  ]);
  assert.deepEqual(ids, ['media_dim_ok']);
  assert.match(findings[0].fix.en, /xhs-skill media fit .*wide\.webp/);
  assert.deepEqual(await failed([await picture('near.jpg', { width: 618 })]), ['media_dim_ok']);
});

test('a note has 1 to 18 pictures or one video', async () => {
  assert.deepEqual(await failed(Array(18).fill(photo)), []);
  for (const media of [[], Array(19).fill(photo), [clip, photo], [clip, clip]]) {
    assert.deepEqual(await failed(media), ['media_ok']);
  }
});

test('too many files are not opened, which is said', async () => {
  const { skipped, mediaFacts } = await verify(Array(30).fill(photo));
  assert.deepEqual([skipped.map(({ id }) => id), mediaFacts.media], [['media_dim_ok'], []]);
});

test('screenshots may stand beside a photo, but not alone', async () => {
  const shots = [await picture('Screen Shot 1.jpg'), await picture('截屏2.jpg', { seed: 2 })];
  assert.deepEqual(await failed(shots), ['media_ok']);
  assert.deepEqual(await failed([...shots, photo]), []);
});

test('an address is not a file', async () => {
  assert.deepEqual(await failed([photo, 'https://example.com/a.jpg']), ['no_links_in_media_path']);
});

test('a repeated picture and an odd extension are warnings', async () => {
  const { failed: ids, findings } = await verify([
    photo,
    photo,
    await picture('a.jfif', { seed: 3 }),
  ]);
  assert.deepEqual(
    [ids, findings.map(({ field }) => field).sort()],
    [[], ['post.media[1]', 'post.media[2]']],
  );
});

test('a cover is a sound picture of any shape, on a video', async () => {
  assert.deepEqual(await failed([clip], await picture('wide.jpg', { width: 1200 })), []);
  assert.deepEqual(await failed([photo], photo), ['cover_ok']);
  assert.deepEqual(await failed([clip], clip), ['cover_ok']);
  assert.deepEqual(await failed([clip], space.path('gone.jpg')), ['cover_ok']);
});
