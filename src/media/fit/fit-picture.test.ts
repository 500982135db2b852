import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deflateSync } from 'node:zlib';
import exifr from 'exifr';
import sharp from 'sharp';
import { makePicture } from '../../../tests/support/media.ts';
import { workspace } from '../../../tests/support/workspace.ts';
import { EXIF_PREFIX, TYPE, writeExif } from '../metadata/exif.ts';
import { MARKER, withSegments } from '../metadata/jpeg.ts';
import { textChunk, withChunks } from '../metadata/png.ts';
import { fitPicture } from './fit-picture.ts';

const SMALL = { width: 400, height: 300 };
const LABEL = '{"Label":"1","ContentProducer":"示例","ProduceID":"a1"}';
const AI_MADE = 'http://cv.iptc.org/newscodes/digitalsourcetype/trainedAlgorithmicMedia';
const jpeg = await makePicture(SMALL);
const png = await makePicture({ ...SMALL, format: 'png' });

const space = workspace();
const fit = async (content, settings) =>
  fitPicture(space.write('in', await content), { how: 'auto', background: 'white', ...settings });
const packet = (attributes, elements = '') =>
  `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description xmlns:exif="http://ns.adobe.com/exif/1.0/" ${attributes}>${elements}</rdf:Description></rdf:RDF></x:xmpmeta>`;
const pixelAt = async (content, left, top) => [
  ...(await sharp(content).extract({ left, top, width: 1, height: 1 }).raw().toBuffer()),
];
const plain = (width, height, background) =>
  sharp({ create: { width, height, channels: 3, background } });

test('the crop keeps the subject, in a photo stored sideways too', async () => {
  const subject = await sharp(jpeg).resize(160, 160).tint('red').toBuffer();
  const photo = await plain(800, 600, 'grey')
    .composite([{ input: subject, left: 620, top: 220 }])
    .jpeg()
    .toBuffer();
  const sideways = sharp(photo).rotate(-90).withMetadata({ orientation: 6 }).toBuffer();
  for (const input of [photo, sideways]) {
    const { content, method } = await fit(input);
    const { width, height, orientation } = await sharp(content).metadata();
    assert.deepEqual([method, width, height, orientation], ['crop', 1242, 1660, undefined]);
    const [red, green] = await pixelAt(content, 1000, 830);
    assert.ok(red > green + 30, `${red} ${green}`);
  }
});

test('a panorama, a screenshot and an AI picture are padded', async () => {
  const labelled = makePicture({ ...SMALL, exif: { IFD0: { Software: 'Midjourney' } } });
  for (const input of [makePicture({ width: 900, height: 300 }), png, labelled]) {
    const { content, method } = await fit(input, { background: 'black' });
    assert.deepEqual([method, await pixelAt(content, 600, 10)], ['pad', [0, 0, 0]]);
  }
});

test('converts Display P3 to sRGB', async () => {
  const { content } = await fit(plain(30, 40, '#d02020').withIccProfile('p3').png().toBuffer());
  const [red, green] = await pixelAt(content, 600, 800);
  assert.ok(Math.abs(red - 0xd0) <= 2 && Math.abs(green - 0x20) <= 2, `${red} ${green}`);
  assert.equal((await sharp(content).metadata()).icc, undefined);
});

for (const [from, to] of [
  ['jpeg', 'jpeg'],
  ['jpeg', 'png'],
  ['webp', 'jpeg'],
  ['png', 'png'],
]) {
  test(`from ${from} to ${to}, labels in EXIF and XMP stay and the position goes`, async () => {
    const xmp = packet(
      `exif:GPSLatitude="31,13.8N" Iptc4xmpExt:DigitalSourceType="${AI_MADE}"`,
      `<exif:GPSLongitude>121,28.4E</exif:GPSLongitude><TC260:AIGC>${LABEL}</TC260:AIGC>`,
    );
    const exif = { IFD0: { Software: 'ComfyUI' }, IFD2: { UserComment: '{"AIGC":{"Label":"1"}}' } };
    const fitted = await fit(makePicture({ ...SMALL, format: from, gps: true, exif, xmp }), {
      format: to,
    });
    assert.equal(fitted.hadGps, true);
    assert.deepEqual(fitted.aiLabels, ['aigc', 'digital_source_type', 'generator_parameters']);

    const tags = await exifr.parse(fitted.content, { userComment: true });
    assert.equal(tags.Software, 'ComfyUI');
    assert.match(Buffer.from(tags.userComment).toString(), /"AIGC":\{"Label":"1"/);
    assert.deepEqual(
      Object.keys(tags).filter((name) => /gps|latitude/i.test(name)),
      [],
    );
    const kept = (await sharp(fitted.content).metadata()).xmp.toString();
    assert.ok(kept.includes(`<TC260:AIGC>${LABEL}<`) && kept.includes(AI_MADE));
    assert.doesNotMatch(kept, /GPS|121,28/);
  });
}

test('PNG text stays, packed or not, and reaches a JPEG too', async () => {
  const workflow = Buffer.concat([Buffer.from('workflow\0\0'), deflateSync('{"nodes":[]}')]);
  const input = withChunks(png, [
    textChunk({ key: 'AIGC', text: LABEL }),
    textChunk({ key: 'parameters', text: 'a cat\nSteps: 20, Sampler: Euler' }),
    textChunk({ key: 'exif:GPSLatitude', text: '31/1' }),
    { type: 'zTXt', data: workflow },
  ]);
  const { comments } = await sharp((await fit(input)).content).metadata();
  assert.deepEqual(Object.fromEntries(comments.map(({ keyword, text }) => [keyword, text])), {
    AIGC: LABEL,
    parameters: 'a cat\nSteps: 20, Sampler: Euler',
    workflow: '{"nodes":[]}',
  });
  const { content } = await fit(input, { format: 'jpeg' });
  assert.ok((await sharp(content).metadata()).xmp.includes(`<TC260:AIGC>${LABEL}<`));
  assert.ok(content.includes('Sampler: Euler') && !content.includes('GPSLatitude'));
});

test("IPTC records stay, without Photoshop's other resources", async () => {
  const records = '\x1C\x02\x6E\0\x13Made with Google AI';
  const resources = `Photoshop 3.0\x008BIM\x04\x22\0\0\0\0\0\x06secret8BIM\x04\x04\0\0\0\0\0\x18${records}`;
  const { content } = await fit(
    withSegments(jpeg, [{ marker: MARKER.app13, data: Buffer.from(resources, 'latin1') }]),
  );
  assert.equal((await exifr.parse(content, { iptc: true })).Credit, 'Made with Google AI');
  assert.ok(!content.includes('secret'));
});

test('a C2PA manifest is not copied, and its claim is written out', async () => {
  const manifest = `jumdc2pa\x74claim_generator_info\xA1dname\x67Painter\x71digitalSourceType\x78\x46${AI_MADE}fdigest`;
  const data = Buffer.from('JP'.padEnd(20, '\0') + manifest, 'latin1');
  for (const input of [
    withSegments(jpeg, [{ marker: MARKER.app11, data }]),
    withChunks(png, [{ type: 'caBX', data }]),
  ]) {
    const { content, c2pa, aiLabels } = await fit(input);
    assert.deepEqual(c2pa, { generator: 'Painter', sourceTypes: [AI_MADE] });
    assert.deepEqual(aiLabels, ['digital_source_type']);
    assert.ok((await sharp(content).metadata()).xmp.includes(`DigitalSourceType>${AI_MADE}<`));
    assert.ok(content.includes('Claim generator: Painter.') && !content.includes('jumd'));
  }
});

test('refuses where a label would be lost', async () => {
  const photo = [{ tag: 0x927c, type: TYPE.undefined, value: Buffer.from(`\0\x01${LABEL}`) }];
  const data = Buffer.concat([
    Buffer.from(EXIF_PREFIX),
    writeExif({ isLittleEndian: false, image: [], photo }),
  ]);
  await assert.rejects(fit(withSegments(jpeg, [{ marker: MARKER.app1, data }])), {
    code: 'FIT_LABELS_UNREADABLE',
  });
  const long = withChunks(png, [textChunk({ key: 'workflow', text: 'x'.repeat(70_000) })]);
  await assert.rejects(fit(long, { format: 'jpeg' }), { code: 'FIT_LABELS_TOO_LARGE' });
  const xmp = packet('', `<exif:GPSLatitude>31<TC260:AIGC>${LABEL}</TC260:AIGC>`).replace(
    /<\/rdf.*/,
    '',
  );
  await assert.rejects(fit(makePicture({ ...SMALL, xmp })), { code: 'FIT_LABELS_UNREADABLE' });
});
