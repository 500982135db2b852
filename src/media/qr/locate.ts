// Says where a QR code may be, so that the readers run on small crops, and on most photos not at all.
import type { Box, Raster } from '../raster.ts';
import { findMarks, type Mark } from './finder-marks.ts';

export interface Place extends Box {
  /** The width of one module, in pixels. */
  module: number;
}

/** Past these, crops would cost more than one reading of the whole picture. */
const MOST_MARKS = 120;
const MOST_PLACES = 24;
/** Marks stand 14 to 170 modules apart. A turned code's modules measure up to 1.4 times too wide. */
const SIDE_IN_MODULES = { least: 9, most: 180 };
/** What a camera's perspective may do to sizes, and to the cosine of the right angle. */
const MOST_STRETCH = 1.7;
const MOST_SKEW = 0.45;
const MARGIN_IN_MODULES = 9;

const areAlike = (one: number, other: number) =>
  Math.max(one, other) <= MOST_STRETCH * Math.min(one, other);
const distance = (one: Mark, other: Mark) => Math.hypot(one.x - other.x, one.y - other.y);

function canShareASide(corner: Mark, other: Mark): boolean {
  const side = distance(corner, other) / corner.module;
  const isInRange = side >= SIDE_IN_MODULES.least && side <= SIDE_IN_MODULES.most;
  return isInRange && areAlike(corner.module, other.module);
}

function placeOf(corner: Mark, one: Mark, other: Mark): Place | undefined {
  const sides = [distance(corner, one), distance(corner, other)] as const;
  const dot = (one.x - corner.x) * (other.x - corner.x) + (one.y - corner.y) * (other.y - corner.y);
  if (!areAlike(...sides) || Math.abs(dot) > MOST_SKEW * sides[0] * sides[1]) return undefined;
  const module = (corner.module + one.module + other.module) / 3;
  const margin = MARGIN_IN_MODULES * module + Math.abs(sides[0] - sides[1]);
  const xs = [corner.x, one.x, other.x, one.x + other.x - corner.x];
  const ys = [corner.y, one.y, other.y, one.y + other.y - corner.y];
  const left = Math.round(Math.min(...xs) - margin);
  const top = Math.round(Math.min(...ys) - margin);
  const width = Math.round(Math.max(...xs) + margin) - left;
  const height = Math.round(Math.max(...ys) + margin) - top;
  return { left, top, width, height, module };
}

/** Smallest first. Undefined where the picture is too crowded with marks to tell. */
export function locateCodes(raster: Raster): Place[] | undefined {
  const marks = findMarks(raster, MOST_MARKS);
  if (marks.length >= MOST_MARKS) return undefined;
  const places = marks.flatMap((corner) => {
    const others = marks.filter((other) => canShareASide(corner, other));
    return others.flatMap((one, index) =>
      others.slice(index + 1).flatMap((other) => placeOf(corner, one, other) ?? []),
    );
  });
  return places.length > MOST_PLACES ? undefined : places.sort((a, b) => a.width - b.width);
}
