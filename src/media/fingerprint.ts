// A perceptual hash: the signs of a picture's 256 broadest waves of brightness. Re-encoding,
// resizing and a change of exposure leave it nearly as it was; cropping does not.
import { brightness, type Raster } from './raster.ts';

const CELLS = 32;
const SAMPLES_A_SIDE = 8;
const WAVES = 16;
/** Copies differ by under 20 bits, and unrelated pictures by about 128. */
const SAME_WITHIN_BITS = 32;
/** Below this spread of brightness, the waves are only the noise of compression. */
const FLAT = 3;

/** Where a cell of the upright picture lies in the stored one, for EXIF orientations 1 to 8. */
function storedCell(column: number, row: number, orientation: number): [number, number] {
  const [x, y] = orientation >= 5 ? [row, column] : [column, row];
  const isMirrored = [2, 3, 7, 8].includes(orientation);
  const isFlipped = [3, 4, 6, 7].includes(orientation);
  return [isMirrored ? CELLS - 1 - x : x, isFlipped ? CELLS - 1 - y : y];
}

function cellBrightness({ data, width, height }: Raster, [column, row]: [number, number]): number {
  let sum = 0;
  for (let down = 0.5; down < SAMPLES_A_SIDE; down++) {
    const y = Math.floor(((row + down / SAMPLES_A_SIDE) * height) / CELLS);
    for (let across = 0.5; across < SAMPLES_A_SIDE; across++) {
      const x = Math.floor(((column + across / SAMPLES_A_SIDE) * width) / CELLS);
      sum += brightness(data, y * width + x);
    }
  }
  return sum / SAMPLES_A_SIDE ** 2;
}

const upTo = <Item>(length: number, make: (index: number) => Item) =>
  Array.from({ length }, (_, index) => make(index));

/** The cosine transform of each row, with rows and columns swapped: twice gives both directions. */
function transformRows(rows: number[][]): number[][] {
  return upTo(WAVES, (wave) => {
    const cosines = upTo(CELLS, (at) => Math.cos(((at + 0.5) * wave * Math.PI) / CELLS));
    return rows.map((row) => row.reduce((sum, value, at) => sum + value * (cosines[at] ?? 0), 0));
  });
}

/** 64 hexadecimal digits. */
export function fingerprintOf(raster: Raster, orientation = 1): string | undefined {
  const cells = upTo(CELLS, (row) =>
    upTo(CELLS, (column) => cellBrightness(raster, storedCell(column, row, orientation))),
  );
  if (Math.max(...cells.flat()) - Math.min(...cells.flat()) < FLAT) return undefined;
  const waves = transformRows(transformRows(cells)).flat();
  const median = waves.toSorted((a, b) => a - b)[waves.length / 2] ?? 0;
  const bits = waves.map((wave) => (wave >= median ? 1 : 0)).join('');
  return BigInt(`0b${bits}`)
    .toString(16)
    .padStart(waves.length / 4, '0');
}

/** Whether two fingerprints are of one picture, perhaps saved again at another size or quality. */
export function looksTheSame(one: string | undefined, other: string | undefined): boolean {
  if (!one || !other) return false;
  const differing = (BigInt(`0x${one}`) ^ BigInt(`0x${other}`)).toString(2).replaceAll('0', '');
  return differing.length <= SAME_WITHIN_BITS;
}
