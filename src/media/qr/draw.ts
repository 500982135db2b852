import { PNG } from 'pngjs';
import { encodeQR } from 'qr';
import { mediaErrors } from '../../system/errors/media.ts';

/** What the largest code holds at the lowest correction, which suits a clean screen. */
const MAX_BYTES = 2953;
/** The standard asks for 4 modules. In text, 2 scan as well and keep a login code under 80 columns. */
const QUIET_ZONE = { text: 2, png: 4 };
const PNG_WIDTH = 600;

/** Rows of modules, true where dark. */
function modulesOf(text: string, border: number): boolean[][] {
  if (text.trim() === '' || Buffer.byteLength(text) > MAX_BYTES) {
    throw mediaErrors.QR_TEXT_UNFIT(MAX_BYTES);
  }
  return encodeQR(text, 'raw', { ecc: 'low', border });
}

/**
 * Two rows of modules a line. The blocks are the light modules, as light text on a dark ground
 * needs; every line then starts and ends with a block, so a chat that trims spaces does no harm.
 */
export function drawBlocks(text: string, { invert = false } = {}): string[] {
  const rows = modulesOf(text, QUIET_ZONE.text);
  const isInk = (isDark = false) => Number(isDark === invert);
  const lines: string[] = [];
  for (let top = 0; top < rows.length; top += 2) {
    const cells = rows[top]?.map(
      (isDark, x) => ' ▄▀█'[2 * isInk(isDark) + isInk(rows[top + 1]?.[x])],
    );
    lines.push(cells?.join('') ?? '');
  }
  return lines;
}

/** Black on white, with sharp edges, about 600 pixels wide. */
export function drawPng(text: string): Buffer {
  const rows = modulesOf(text, QUIET_ZONE.png);
  const scale = Math.ceil(PNG_WIDTH / rows.length);
  const side = rows.length * scale;
  const pixelRows = rows.flatMap((row) => {
    const pixels = Buffer.concat(row.map((isDark) => Buffer.alloc(scale, isDark ? 0 : 255)));
    return Array<Buffer>(scale).fill(pixels);
  });
  const picture = { width: side, height: side, data: Buffer.concat(pixelRows) } as PNG;
  const grey = { colorType: 0, inputColorType: 0, inputHasAlpha: false, filterType: 0 } as const;
  return PNG.sync.write(picture, grey);
}
