/** Opaque pixels, three bytes each, row by row. */
export interface Raster {
  data: Uint8Array;
  width: number;
  height: number;
}

/** Brightness alone, one byte a pixel. */
export interface Grey {
  grey: Uint8Array;
  width: number;
  height: number;
}

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export const CHANNELS = 3;

/** `pixel` counts pixels from the top left, not bytes. */
export function brightness(data: Uint8Array, pixel: number): number {
  const at = pixel * CHANNELS;
  return ((data[at] ?? 0) + 2 * (data[at + 1] ?? 0) + (data[at + 2] ?? 0)) >> 2;
}

export function wholeOf({ width, height }: Raster): Box {
  return { left: 0, top: 0, width, height };
}

/** The brightness at any point, blended from the four pixels around it. */
function blended({ data, width, height }: Raster, x: number, y: number): number {
  const column = Math.max(0, Math.min(width - 1, x));
  const row = Math.max(0, Math.min(height - 1, y));
  const across = column % 1;
  const down = row % 1;
  const above = Math.floor(row) * width + Math.floor(column);
  const below = down > 0 ? above + width : above;
  const upper = brightness(data, above) * (1 - across) + brightness(data, above + 1) * across;
  const lower = brightness(data, below) * (1 - across) + brightness(data, below + 1) * across;
  return upper * (1 - down) + lower * down;
}

/** A part of the picture in grey, enlarged or reduced by `scale`. Past the edge, the edge repeats. */
export function greyCrop(raster: Raster, box: Box, scale = 1): Grey {
  const width = Math.max(1, Math.round(box.width * scale));
  const height = Math.max(1, Math.round(box.height * scale));
  const grey = new Uint8Array(width * height);
  for (let row = 0; row < height; row++) {
    const y = box.top + (row + 0.5) / scale - 0.5;
    for (let column = 0; column < width; column++) {
      grey[row * width + column] = blended(raster, box.left + (column + 0.5) / scale - 0.5, y);
    }
  }
  return { grey, width, height };
}
