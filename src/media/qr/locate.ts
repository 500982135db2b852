// Says where a QR code may be, so that the readers run on small crops, and on most photos not at all.
import type { Box, Raster } from '../raster.ts';
import { findMarks, type Mark } from './finder-marks.ts';

export interface Place extends Box {
  /** The width of one module, in pixels. */
  module: number;
}

type Corners = [corner: Mark, one: Mark, other: Mark];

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

function formARightAngle(corner: Mark, one: Mark, other: Mark): boolean {
  const sides = [distance(corner, one), distance(corner, other)] as const;
  const dot = (one.x - corner.x) * (other.x - corner.x) + (one.y - corner.y) * (other.y - corner.y);
  return areAlike(...sides) && Math.abs(dot) <= MOST_SKEW * sides[0] * sides[1];
}

function placeAround(points: Pick<Mark, 'x' | 'y'>[], module: number, slack: number): Place {
  const margin = MARGIN_IN_MODULES * module + slack;
  const left = Math.round(Math.min(...points.map(({ x }) => x)) - margin);
  const top = Math.round(Math.min(...points.map(({ y }) => y)) - margin);
  const width = Math.round(Math.max(...points.map(({ x }) => x)) + margin) - left;
  const height = Math.round(Math.max(...points.map(({ y }) => y)) + margin) - top;
  return { left, top, width, height, module };
}

function placeOfThree([corner, one, other]: Corners): Place {
  const fourth = { x: one.x + other.x - corner.x, y: one.y + other.y - corner.y };
  const perspective = Math.abs(distance(corner, one) - distance(corner, other));
  return placeAround([corner, one, other, fourth], corner.module, perspective);
}

function pairsOf(marks: Mark[]): [Mark, Mark][] {
  return marks.flatMap((one, at) => marks.slice(at + 1).map((other): [Mark, Mark] => [one, other]));
}

/** Largest first. Undefined where the picture is too crowded with marks to tell. */
export function locateCodes(raster: Raster): Place[] | undefined {
  const marks = findMarks(raster, MOST_MARKS);
  if (marks.length >= MOST_MARKS) return undefined;
  const threes = marks.flatMap((corner) =>
    pairsOf(marks.filter((other) => canShareASide(corner, other)))
      .filter((pair) => formARightAngle(corner, ...pair))
      .map((pair): Corners => [corner, ...pair]),
  );
  // Where one mark was missed, the code lies on either side of the other two.
  const used = new Set(threes.flat());
  const twos = pairsOf(marks.filter((mark) => !used.has(mark))).filter((pair) =>
    canShareASide(...pair),
  );
  const places = [
    ...threes.map(placeOfThree),
    ...twos.map((pair) => placeAround(pair, pair[0].module, distance(...pair))),
  ];
  return places.length > MOST_PLACES ? undefined : places.sort((a, b) => b.width - a.width);
}
