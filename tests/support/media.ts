// Pictures and videos made on the spot, so that tests need no camera, no ffmpeg and no fonts.
import { crc32 } from 'node:zlib';
import { BufferTarget, EncodedPacket, EncodedVideoPacketSource, Output } from 'mediabunny';
import { MkvOutputFormat, MovOutputFormat, Mp4OutputFormat, WebMOutputFormat } from 'mediabunny';
import encodeQR from 'qr';
import sharp from 'sharp';

export const LOGIN_URL =
  'https://customer.xiaohongshu.com/loginconfirm?fullscreen=true&sceneId=sso&qrCodeId=68c517a90b3e4f21d07c55e2';

const SHANGHAI = {
  GPSLatitudeRef: 'N',
  GPSLatitude: '31/1 13/1 49/1',
  GPSLongitudeRef: 'E',
  GPSLongitude: '121/1 28/1 25/1',
};

function randomBytes(length, seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  return Buffer.alloc(length).map(() => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state >>> 24;
  });
}

/** Random colours, `columns` by `rows` of them, blown up smoothly to fill the picture. */
function blotches(columns, rows, { width, height, seed }) {
  const raw = { width: columns, height: rows, channels: 3 };
  return sharp(randomBytes(columns * rows * 3, seed), { raw }).resize(width, height, {
    fit: 'fill',
  });
}

function encode(image, { format = 'jpeg', gps, orientation, exif, xmp }) {
  if (orientation) image.withMetadata({ orientation });
  if (gps || exif) image.withExif({ ...exif, ...(gps && { IFD3: SHANGHAI }) });
  if (xmp) image.withXmp(xmp);
  return image.toFormat(format, format === 'jpeg' ? { quality: 88 } : {}).toBuffer();
}

/** A PNG of a QR code, `size` pixels wide with its quiet zone. */
export async function makeQr(text, { size = 300, margin = 2, ecc = 'medium' } = {}) {
  const modules = encodeQR(text, 'raw', { border: margin, ecc });
  const pixels = Buffer.from(modules.flat().map((isDark) => (isDark ? 0 : 255)));
  const raw = { width: modules.length, height: modules.length, channels: 1 };
  const large = sharp(pixels, { raw }).resize(modules.length * 12, null, { kernel: 'nearest' });
  return sharp(await large.png().toBuffer())
    .resize(size)
    .png()
    .toBuffer();
}

/** `qr` is `{text, size?, left?, top?}`, or several; a code sits bottom right unless placed. */
async function qrLayers({ qr = [], width, height }) {
  const layers = [qr].flat().map(async ({ text, size = 300, left, top }) => ({
    input: await makeQr(text, { size }),
    left: left ?? width - size - 20,
    top: top ?? height - size - 20,
  }));
  return Promise.all(layers);
}

/**
 * The bytes of a smooth picture, quick to make. Each `seed` looks different.
 * Options: width, height (as stored), format, seed, gps, orientation, exif, xmp, qr.
 */
export async function makePicture(options = {}) {
  const settings = { width: 1242, height: 1660, seed: 1, ...options };
  const image = blotches(12, 16, settings).composite(await qrLayers(settings));
  return encode(image.removeAlpha(), settings);
}

/** As makePicture, but with the detail, grain and weight of a 12-megapixel phone photo. */
export async function makePhoto(options = {}) {
  const settings = { width: 3024, height: 4032, seed: 1, ...options };
  const { width, height } = settings;
  const texture = (cell) =>
    blotches(Math.ceil(width / cell), Math.ceil(height / cell), settings)
      .raw()
      .toBuffer();
  const [shapes, detail, grain] = await Promise.all([300, 14, 2].map(texture));
  const pixels = shapes.map((shape, at) => 0.62 * shape + 0.3 * detail[at] + 0.08 * grain[at]);
  const image = sharp(pixels, { raw: { width, height, channels: 3 } });
  return encode(image.composite(await qrLayers(settings)).removeAlpha(), settings);
}

/** A tiny PNG whose header claims another size. */
export async function pngClaiming(width, height) {
  const png = await makePicture({ width: 12, height: 16, format: 'png' });
  png.writeUInt32BE(width, 16);
  png.writeUInt32BE(height, 20);
  png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
  return png;
}

const CONTAINERS = {
  mp4: (fastStart) => new Mp4OutputFormat({ fastStart }),
  mov: (fastStart) => new MovOutputFormat({ fastStart }),
  mkv: () => new MkvOutputFormat(),
  webm: () => new WebMOutputFormat(),
};

/**
 * The bytes of a whole video file whose frames are filler: it can be inspected, not played.
 * Options: format, width, height (as stored), rotation, seconds, gps, seed, fastStart.
 */
export async function makeVideo(options = {}) {
  const { format = 'mp4', width = 1080, height = 1920, seconds = 5, seed = 1 } = options;
  const output = new Output({
    format: CONTAINERS[format](options.fastStart ?? 'in-memory'),
    target: new BufferTarget(),
  });
  const source = new EncodedVideoPacketSource('vp9');
  output.addVideoTrack(source, { rotation: options.rotation ?? 0 });
  if (options.gps) output.setMetadataTags({ raw: { '©xyz': '+31.2304+121.4737/' } });
  await output.start();
  const decoderConfig = { codec: 'vp09.00.10.08', codedWidth: width, codedHeight: height };
  const frames = 10;
  const each = seconds / frames;
  for (let frame = 0; frame < frames; frame++) {
    const data = randomBytes(2000, seed * frames + frame);
    await source.add(new EncodedPacket(data, 'key', frame * each, each), { decoderConfig });
  }
  await output.finalize();
  return Buffer.from(output.target.buffer);
}
