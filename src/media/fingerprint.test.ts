import assert from 'node:assert/strict';
import { test } from 'node:test';
import sharp from 'sharp';
import { makePicture } from '../../tests/support/media.ts';
import { toRaster } from './decode-picture.ts';
import { fingerprintOf, looksTheSame } from './fingerprint.ts';

const SIZE = { width: 600, height: 800 };
const original = await makePicture(SIZE);

async function fingerprint(image) {
  const content = await image.toBuffer();
  return fingerprintOf(
    await toRaster(sharp(content)),
    (await sharp(content).metadata()).orientation,
  );
}

test('a copy saved again looks the same, and another picture does not', async () => {
  const known = await fingerprint(sharp(original));
  const copies = [
    sharp(original).jpeg({ quality: 30 }),
    sharp(original).resize(300).webp(),
    sharp(original).linear(0.9, 15).png(),
  ];
  for (const copy of copies) assert.ok(looksTheSame(known, await fingerprint(copy)));
  for (const seed of [2, 3, 4]) {
    assert.ok(!looksTheSame(known, await fingerprint(sharp(await makePicture({ ...SIZE, seed })))));
  }
});

test('a picture stored sideways or mirrored looks the same as its upright copy', async () => {
  for (let orientation = 2; orientation <= 8; orientation++) {
    const stored = await makePicture({ width: 300, height: 400, orientation });
    const upright = await fingerprint(sharp(stored).autoOrient());
    assert.ok(looksTheSame(upright, await fingerprint(sharp(stored).keepExif())), `${orientation}`);
  }
});

test('a flat colour has no fingerprint, and so repeats nothing', async () => {
  const flat = await fingerprint(
    sharp({ create: { ...SIZE, channels: 3, background: 'red' } }).png(),
  );
  assert.equal(flat, undefined);
  assert.equal(looksTheSame(flat, flat), false);
});
