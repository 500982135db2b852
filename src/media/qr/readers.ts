// The libraries that decode a code. Each is loaded on first use, and gives [] if it finds none.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { skillPath } from '../../system/paths.ts';
import type { Grey } from '../raster.ts';

export type Reader = (picture: Grey) => Promise<string[]>;

/** npm installs it, so a freshly unzipped skill has none. */
function zxingWasm(): Buffer | undefined {
  try {
    const { resolve } = createRequire(skillPath('package.json'));
    return readFileSync(resolve('zxing-wasm/reader/zxing_reader.wasm'));
  } catch {
    return undefined;
  }
}

async function startZxing(): Promise<Reader | undefined> {
  const wasm = zxingWasm();
  if (!wasm) return undefined;
  const { prepareZXingModule, readBarcodes } = await import('zxing-wasm/reader');
  // Without these bytes the library would download its own.
  const wasmBinary = new Uint8Array(wasm).buffer;
  await prepareZXingModule({ overrides: { wasmBinary }, fireImmediately: true });
  return async ({ grey, width, height }) => {
    // As a PGM file, grey pixels go in as they are; image data would take four bytes each.
    const pgm = Buffer.concat([Buffer.from(`P5\n${width} ${height}\n255\n`), grey]);
    const codes = await readBarcodes(pgm, {
      formats: ['QRCodeModel1', 'QRCodeModel2'],
      textMode: 'Plain',
      tryRotate: false,
    });
    return codes.map(({ text }) => text);
  };
}

let zxing: Promise<Reader | undefined> | undefined;

/** The best on photos. Undefined if it is not installed. */
export function loadZxing(): Promise<Reader | undefined> {
  return (zxing ??= startZxing());
}

function toRgba({ grey }: Grey): Uint8ClampedArray {
  const rgba = new Uint8ClampedArray(grey.length * 4).fill(255);
  for (let pixel = 0; pixel < grey.length; pixel++) {
    rgba[4 * pixel] = rgba[4 * pixel + 1] = rgba[4 * pixel + 2] = grey[pixel] ?? 0;
  }
  return rgba;
}

/** The best on tiny codes from a screen. */
export const readWithQr: Reader = async (picture) => {
  const { decodeQR } = await import('qr/decode.js');
  const image = { width: picture.width, height: picture.height, data: toRgba(picture) };
  try {
    // A time limit would make the answer depend on how busy the machine is.
    return [decodeQR(image, { effort: 8, timeLimit: Infinity })];
  } catch {
    return [];
  }
};

/** Stands in for zxing where nothing is installed. */
export const readWithJsqr: Reader = async (picture) => {
  const { default: jsqr } = await import('jsqr');
  // The bundler hands over the function itself, and Node the module that holds it.
  const decode = typeof jsqr === 'function' ? jsqr : jsqr.default;
  const code = decode(toRgba(picture), picture.width, picture.height);
  return code?.data ? [code.data] : [];
};
