import type { Metadata } from 'sharp';
import { MAX_PIXELS } from './decode-picture.ts';
import { type UncheckedFacts, unreadable, type UnreadableFacts } from './facts/facts.ts';
import type { ImageFormat } from './format.ts';
import { jpegLayout } from './metadata/jpeg.ts';
import { pngChunks } from './metadata/png.ts';
import { loadSharp, type SharpFactory } from './sharp.ts';

export interface OpenPicture {
  kind: 'open';
  sharp: SharpFactory;
  header: Metadata;
}

/** Decoders stop at the last pixel, and take the zeros of a stalled download for pixels. */
function lacksItsEnd(content: Buffer, format: ImageFormat): boolean {
  if (format === 'png') return pngChunks(content).at(-1)?.type !== 'IEND';
  return format === 'jpeg' && !jpegLayout(content).isWhole;
}

/** Decodes nothing, and says why if the picture is not one to decode. */
export async function openPicture(
  content: Buffer,
  format: ImageFormat,
): Promise<OpenPicture | UnreadableFacts | UncheckedFacts> {
  if (format === 'heic' || format === 'bmp') return unreadable('unsupported_format', format);
  const sharp = await loadSharp();
  if (!sharp) return { kind: 'unchecked', problem: 'no_decoder', format };
  try {
    const header = await sharp(content, { failOn: 'none', limitInputPixels: false }).metadata();
    if (header.width * header.height > MAX_PIXELS) return unreadable('too_many_pixels', format);
    return lacksItsEnd(content, format)
      ? unreadable('damaged', format)
      : { kind: 'open', sharp, header };
  } catch {
    return unreadable('damaged', format);
  }
}
