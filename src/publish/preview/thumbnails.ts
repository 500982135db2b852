import { MAX_PIXELS } from '../../media/decode-picture.ts';
import { loadSharp } from '../../media/sharp.ts';
import { mapTwoAtATime } from '../../media/two-at-a-time.ts';
import { MB } from '../../system/bytes.ts';
import { readBytes } from '../../system/read-file.ts';

const WIDTH = 720;
const USUAL_RATIO = 3 / 4;

export interface Thumbnail {
  bytes: Buffer;
  type: 'image/jpeg' | 'image/png';
  /** Width over height. */
  ratio: number;
}

/** Upright and small. Without sharp only a PNG can have passed the gates, and it is shown whole. */
export async function thumbnailsOf(paths: string[]): Promise<Thumbnail[]> {
  const sharp = await loadSharp();
  return mapTwoAtATime(paths, async (path): Promise<Thumbnail> => {
    const original = readBytes(path, 64 * MB);
    if (!sharp) return { bytes: original, type: 'image/png', ratio: USUAL_RATIO };
    const { data, info } = await sharp(original, { failOn: 'none', limitInputPixels: MAX_PIXELS })
      .autoOrient()
      .resize(WIDTH)
      .flatten({ background: 'white' })
      .jpeg({ quality: 78 })
      .toBuffer({ resolveWithObject: true });
    return { bytes: data, type: 'image/jpeg', ratio: info.width / info.height };
  });
}
