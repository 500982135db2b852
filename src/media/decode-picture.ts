import type { Sharp, SharpOptions } from 'sharp';
import type { Raster } from './raster.ts';
import type { SharpFactory } from './sharp.ts';

/** A larger picture is refused from its header. */
export const MAX_PIXELS = 100_000_000;
/** A larger picture is reduced while it is decoded, which keeps its pixels within 60 MB. */
const MAX_DECODED_PIXELS = 20_000_000;

/** Quirks of sound files from phones and editors, which libjpeg and libpng warn of all the same. */
const HARMLESS =
  /Invalid SOS parameters|unknown JFIF revision|\b\d{1,2} extraneous bytes|before marker 0x(?!d[0-79])|iCCP|sRGB/;

/** Runs a pipeline so that any damage throws, but a harmless quirk does not. */
export async function strictly<Result>(
  run: (failOn: SharpOptions['failOn']) => Promise<Result>,
): Promise<Result> {
  try {
    return await run('warning');
  } catch (error) {
    if (!HARMLESS.test(String(error))) throw error;
    return run('error');
  }
}

export async function toRaster(image: Sharp): Promise<Raster> {
  const opaque = image.flatten({ background: 'white' }).toColourspace('srgb');
  const { data, info } = await opaque.raw().toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height };
}

/**
 * The pixels as stored. Turning them upright and converting their colours would double the time,
 * and a search for codes needs neither. Throws on a damaged file.
 */
export function decodePicture(
  sharp: SharpFactory,
  bytes: Uint8Array,
  { width, height }: { width: number; height: number },
): Promise<Raster> {
  const scale = Math.sqrt(MAX_DECODED_PIXELS / (width * height));
  return strictly((failOn) => {
    const image = sharp(bytes, { failOn, ignoreIcc: true, limitInputPixels: MAX_PIXELS });
    return toRaster(scale < 1 ? image.resize(Math.ceil(width * scale)) : image);
  });
}
