import { greyCrop, type Raster, wholeOf } from '../raster.ts';
import { locateCodes, type Place } from './locate.ts';
import { loadZxing, readWithJsqr, readWithQr } from './readers.ts';

/** The readers do best on modules of about this many pixels. */
const GOOD_MODULE = 5;
/** Enlarging stops here, which bounds time and memory. */
const MOST_PIXELS_READ = 9_000_000;

/** Reading all of a picture this small is cheap, and its modules may be a single pixel. */
const SMALL_PICTURE = 300_000;

/** Goes down the chain of readers, and stops when `isEnough` says so of all that were found. */
async function readDownTheChain(
  raster: Raster,
  { module, ...box }: Place,
  isEnough: (texts: string[]) => boolean,
): Promise<string[]> {
  const best = (await loadZxing()) ?? readWithJsqr;
  const largest = Math.sqrt(MOST_PIXELS_READ / (box.width * box.height));
  const scale = Math.min(largest, 1, GOOD_MODULE / module);
  const attempts = [
    { read: best, scale },
    { read: readWithQr, scale },
    { read: best, scale: Math.min(largest, Math.max(2 * scale, GOOD_MODULE / module)) },
  ];
  const texts: string[] = [];
  for (const attempt of attempts) {
    texts.push(...(await attempt.read(greyCrop(raster, box, attempt.scale))));
    if (isEnough(texts)) break;
  }
  return texts;
}

const hasAny = (texts: string[]) => texts.length > 0;

/** The slow way, which needs no marks to have been found. */
export function readWholePicture(raster: Raster, isEnough = hasAny): Promise<string[]> {
  return readDownTheChain(raster, { ...wholeOf(raster), module: GOOD_MODULE }, isEnough);
}

/** The text of every QR code in the picture, each once. */
export async function searchForCodes(raster: Raster): Promise<string[]> {
  const places = locateCodes(raster);
  const isSmall = raster.width * raster.height <= SMALL_PICTURE;
  const texts = isSmall || !places ? await readWholePicture(raster) : [];
  for (const place of places ?? []) texts.push(...(await readDownTheChain(raster, place, hasAny)));
  return [...new Set(texts)];
}

/** Often enough for a clean code on a screen, and it spares starting zxing. It may miss codes. */
export async function glanceForCodes(raster: Raster): Promise<string[]> {
  const texts: string[] = [];
  for (const { module, ...box } of locateCodes(raster) ?? []) {
    texts.push(...(await readWithQr(greyCrop(raster, box, Math.min(1, GOOD_MODULE / module)))));
  }
  return texts;
}
