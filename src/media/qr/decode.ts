import { isXhsError } from '../../system/errors/error.ts';
import { mediaErrors } from '../../system/errors/media.ts';
import { decodePicture, MAX_PIXELS } from '../decode-picture.ts';
import { troubleError } from '../facts/explain.ts';
import { unreadable } from '../facts/facts.ts';
import { formatOf } from '../format.ts';
import { openPicture } from '../picture-header.ts';
import { CHANNELS, type Raster } from '../raster.ts';
import { byLoginFirst, destinationOf } from './destination.ts';
import { glanceForCodes, readWholePicture, searchForCodes } from './search.ts';

const PNG_SIZE_AT = 16;

async function decodePngWithoutSharp(content: Buffer, name: string): Promise<Raster> {
  const { PNG } = await import('pngjs');
  const pixels = content.readUInt32BE(PNG_SIZE_AT) * content.readUInt32BE(PNG_SIZE_AT + 4);
  if (pixels > MAX_PIXELS) throw troubleError(unreadable('too_many_pixels'), name);
  const { data, width, height } = PNG.sync.read(content);
  // Onto white, and from four bytes a pixel to three, in place.
  for (let pixel = 0; pixel < pixels; pixel++) {
    const opacity = (data[4 * pixel + 3] ?? 0) / 255;
    for (let channel = 0; channel < CHANNELS; channel++) {
      data[CHANNELS * pixel + channel] = 255 - opacity * (255 - (data[4 * pixel + channel] ?? 0));
    }
  }
  return { data, width, height };
}

async function rasterOf(content: Buffer, name: string): Promise<Raster> {
  const format = formatOf(content);
  if (format?.kind !== 'image') throw mediaErrors.QR_NO_PICTURE(name);
  const picture = await openPicture(content, format.name);
  const damaged = (error: unknown) => {
    throw isXhsError(error) ? error : troubleError(unreadable('damaged'), name);
  };
  if (picture.kind === 'open') {
    return decodePicture(picture.sharp, content, picture.header).catch(damaged);
  }
  if (picture.problem !== 'no_decoder' || format.name !== 'png') throw troubleError(picture, name);
  return decodePngWithoutSharp(content, name).catch(damaged);
}

const hasLoginCode = (texts: string[]) => texts.some((text) => destinationOf(text) === 'login');

/** The text of each code in a picture, the login code first. `name` is for errors. */
export async function decodeQr(content: Buffer, name: string): Promise<[string, ...string[]]> {
  const raster = await rasterOf(content, name);
  const glanced = await glanceForCodes(raster);
  const texts = hasLoginCode(glanced) ? glanced : await searchForCodes(raster);
  if (!hasLoginCode(texts)) texts.push(...(await readWholePicture(raster, hasLoginCode)));
  const [best, ...others] = [...new Set(texts)].sort(byLoginFirst);
  if (best === undefined) throw mediaErrors.QR_NOT_FOUND(name);
  return [best, ...others];
}
