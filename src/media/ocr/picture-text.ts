import { defineCache } from '../cache.ts';
import { MAX_PIXELS, toRaster } from '../decode-picture.ts';
import { loadSharp } from '../sharp.ts';

/** Larger than the site shows a picture, so no text that a reader can see is lost. */
const LONGEST_SIDE = 2000;

const textByContent = defineCache<string>('picture-text', 1);

export function recallPictureText(sha256: string): string | undefined {
  return textByContent.read(sha256);
}

/** Takes seconds, and needs the OCR extra. Undefined if the text could not be read. */
export async function readPictureText(content: Buffer): Promise<string | undefined> {
  const { sha256Of } = await import('../facts/sha256.ts');
  const { recognize } = await import('./engine.ts');
  const sharp = await loadSharp();
  if (!sharp) return undefined;
  try {
    const upright = sharp(content, { failOn: 'error', limitInputPixels: MAX_PIXELS })
      .autoOrient()
      .resize(LONGEST_SIDE, LONGEST_SIDE, { fit: 'inside', withoutEnlargement: true });
    const text = await recognize(await toRaster(upright));
    await textByContent.write(sha256Of(content), text);
    return text;
  } catch {
    return undefined;
  }
}
