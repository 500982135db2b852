import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import {
  readdirSync,
  readFileSync,
  statSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { beforeEach, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import sharp from 'sharp';
import { makePicture, makeVideo, pngClaiming } from '../../../tests/support/media.ts';
import { workspace } from '../../../tests/support/workspace.ts';
import { GB, MB } from '../../system/bytes.ts';
import { withChunks } from '../metadata/png.ts';
import { allMediaFacts, mediaFacts } from './media-facts.ts';

const SMALL = { width: 600, height: 800 };
const jpeg = await makePicture(SMALL);
const png = await makePicture({ ...SMALL, format: 'png' });

let space;
beforeEach(() => {
  space = workspace();
  process.env.XHS_HOME = space.env.XHS_HOME;
});

const factsOf = async (content) => mediaFacts(space.write('file.jpg', await content));
const problemOf = async (content) => (await factsOf(content)).problem;
const cut = (content, share) => content.subarray(0, Math.floor(content.length * share));
/** Long enough for a file's stamp to be trusted. */
const settle = () => sleep(150);

test('knows a format by its content, and a size as displayed', async () => {
  for (const format of ['jpeg', 'png', 'webp']) {
    const content = await makePicture({
      width: 800,
      height: 600,
      orientation: 6,
      format,
      gps: true,
    });
    const { fingerprint, ...facts } = await factsOf(content);
    assert.match(fingerprint, /^[\da-f]{64}$/);
    assert.deepEqual(facts, {
      kind: 'image',
      format,
      ...SMALL,
      bytes: content.length,
      sha256: createHash('sha256').update(content).digest('hex'),
      hasGps: true,
      aiLabels: [],
      animated: false,
      qrTexts: [],
    });
    assert.equal(await problemOf(cut(content, 0.6)), 'damaged', format);
    assert.equal(await problemOf(content.subarray(0, -9)), 'damaged', format);
  }
});

test('reads grey, CMYK, 16-bit and transparent pictures with a code in them', async () => {
  const source = await makePicture({ ...SMALL, qr: { text: 'hello', size: 120 } });
  const kinds = [
    sharp(source).toColourspace('b-w').jpeg(),
    sharp(source).toColourspace('cmyk').jpeg(),
    sharp(source).toColourspace('rgb16').png(),
    sharp(source).toColourspace('b-w').ensureAlpha(0.8).png(),
  ];
  for (const kind of kinds) assert.deepEqual((await factsOf(kind.toBuffer())).qrTexts, ['hello']);
});

test('a few stray bytes that phones leave are no damage, but a wrecked middle is', async () => {
  const scanAt = jpeg.indexOf(Buffer.of(0xff, 0xda));
  const padded = Buffer.concat([jpeg.subarray(0, scanAt), Buffer.alloc(3), jpeg.subarray(scanAt)]);
  assert.equal((await factsOf(padded)).kind, 'image');
  assert.equal((await factsOf(Buffer.concat([jpeg, Buffer.from('a motion clip')]))).kind, 'image');
  assert.equal(await problemOf(Buffer.concat([cut(jpeg, 0.4), jpeg.subarray(-5000)])), 'damaged');
});

test('tells an animation in WebP and in PNG', async () => {
  const frames = [jpeg, await makePicture({ ...SMALL, seed: 2 })];
  const webp = sharp(frames, { join: { animated: true } })
    .webp({ effort: 0 })
    .toBuffer();
  const apng = withChunks(png, [{ type: 'acTL', data: Buffer.of(0, 0, 0, 2, 0, 0, 0, 0) }]);
  for (const content of [webp, apng]) assert.equal((await factsOf(content)).animated, true);
});

test('finds a position in XMP, and none in a GPS block of zeros', async () => {
  const xmp = '<x:xmpmeta xmlns:x="adobe:ns:meta/"><a exif:GPSLatitude="31,13.8N"/></x:xmpmeta>';
  const zeros = { IFD3: { GPSLatitude: '0/1 0/1 0/1' } };
  assert.equal((await factsOf(makePicture({ ...SMALL, xmp }))).hasGps, true);
  assert.equal((await factsOf(makePicture({ ...SMALL, exif: zeros }))).hasGps, false);
});

test('names what is wrong with a file that is no picture', async () => {
  assert.equal((await mediaFacts(space.path('absent.mp4'))).problem, 'missing');
  assert.equal((await mediaFacts(space.folder)).problem, 'not_a_file');
  assert.equal(await problemOf(''), 'empty');
  assert.equal(await problemOf('Good morning. '.repeat(50)), 'not_media');
  assert.equal(await problemOf('\0\0\0\x18ftypheic\0\0\0\0mif1heic'), 'unsupported_format');
  assert.equal(await problemOf(pngClaiming(20_000, 20_000)), 'too_many_pixels');
});

test('refuses a file over the limit by its size alone', async () => {
  const path = space.write('large.jpg', jpeg);
  truncateSync(path, 32 * MB + 1);
  assert.deepEqual((await mediaFacts(path)).size, { bytes: 32 * MB + 1, limit: 32 * MB });
  const video = space.write('a.mp4', await makeVideo());
  assert.equal((await mediaFacts(video, { image: GB, video: 100 })).problem, 'too_large');
});

test('reads a video, and refuses one that is cut short', async () => {
  for (const format of ['mp4', 'mov', 'mkv']) {
    const content = await makeVideo({ format, seconds: 30, gps: format !== 'mkv' });
    const { kind, seconds, width, height, hasGps, ...rest } = await factsOf(content);
    assert.deepEqual(
      [kind, rest.format, seconds, width, height],
      ['video', format, 30, 1080, 1920],
    );
    assert.equal(hasGps, format !== 'mkv');
    for (const share of [0.01, 0.6, 0.9999]) {
      assert.equal(await problemOf(cut(content, share)), 'damaged', `${format} ${share}`);
    }
  }
  assert.equal(await problemOf(cut(await makeVideo({ fastStart: false }), 0.6)), 'damaged');
  const fragments = await makeVideo({ fastStart: 'fragmented' });
  assert.equal((await factsOf(fragments)).seconds, 5);
  assert.equal(await problemOf(cut(fragments, 0.6)), 'damaged');
  assert.equal((await factsOf(makeVideo({ rotation: 90 }))).width, 1920);
});

test('a video that the site takes but we cannot open is unchecked, not passed', async () => {
  for (const head of ['FLV\x01', '.RMF', '\0\0\x01\xBA']) {
    const { kind, problem } = await factsOf(Buffer.from(head.padEnd(600, '\0'), 'latin1'));
    assert.deepEqual([kind, problem], ['unchecked', 'opaque_video']);
  }
});

test('answers in order, also for a path given twice', async () => {
  const [a, b] = [space.write('a', jpeg), space.write('b', png)];
  const facts = await allMediaFacts([a, b, space.path('c'), a]);
  assert.deepEqual(
    facts.map(({ format }) => format),
    ['jpeg', 'png', undefined, 'jpeg'],
  );
});

test('a file replaced at the same size and modification time gets new facts', async () => {
  const path = space.write('a.jpg', jpeg);
  utimesSync(path, 1e9, 1e9);
  await settle();
  assert.equal((await mediaFacts(path)).kind, 'image');
  writeFileSync(path, Buffer.concat([cut(jpeg, 0.5)], jpeg.length));
  utimesSync(path, 1e9, 1e9);
  assert.equal((await mediaFacts(path)).problem, 'damaged');
});

test('a copy under another name is answered from the cache', async () => {
  const first = await factsOf(jpeg);
  const entry = space.path('home', 'cache', 'media-facts', `${first.sha256}.json`);
  const written = statSync(entry).ino;
  assert.deepEqual(await mediaFacts(space.write('copy.jpg', jpeg)), first);
  assert.equal(statSync(entry).ino, written);
});

test('a corrupt, foreign or unwritable cache changes nothing', async () => {
  const path = space.write('a.jpg', jpeg);
  await settle();
  const expected = await mediaFacts(path);
  const harms = [
    (text) => text.replace('"width": 600', '"width": 601'),
    (text) => text.replace('"version": 1', '"version": 2'),
    (text) => text.slice(0, 40),
    () => 'null',
  ];
  for (const harm of harms) {
    const cache = space.path('home', 'cache');
    const entries = readdirSync(cache, { recursive: true }).filter((name) =>
      name.endsWith('.json'),
    );
    for (const name of entries)
      writeFileSync(`${cache}/${name}`, harm(readFileSync(`${cache}/${name}`, 'utf8')));
    assert.deepEqual(await mediaFacts(path), expected);
  }
  process.env.XHS_HOME = space.write('a-file-not-a-folder', '');
  assert.deepEqual(await mediaFacts(path), expected);
});
