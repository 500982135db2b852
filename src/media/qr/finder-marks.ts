// Finds the three nested squares that stand in a QR code's corners. Any line through the middle of
// one crosses bands of 1:1:3:1:1, so a scan of every few rows is enough to meet them all.
import { brightness, type Raster } from '../raster.ts';

export interface Mark {
  x: number;
  y: number;
  /** The width of one of the code's modules, in pixels. */
  module: number;
}

interface Crossing {
  middle: number;
  module: number;
}

/** A smaller change of brightness is texture, not an edge. */
const LEAST_SWING = 28;
/** How far a band may stray from its width, in modules. */
const TOLERANCE = 0.62;
const MODULES_ACROSS = 7;

/** Where the line passes halfway between a trough and the next peak, or the other way round. */
function edgeBetween(line: Uint8Array, from: number, to: number): number {
  const half = ((line[from] ?? 0) + (line[to] ?? 0)) / 2;
  const direction = Math.sign((line[to] ?? 0) - half);
  let at = to;
  while (at > from + 1 && ((line[at - 1] ?? 0) - half) * direction > 0) at--;
  const before = line[at - 1] ?? 0;
  return at - 1 + (half - before) / ((line[at] ?? 0) - before);
}

/** Edges between peaks and troughs need no threshold, so shade, size and inversion do not matter. */
function edgesOf(line: Uint8Array, swing: number): number[] {
  const edges: number[] = [];
  let lastTurn = 0;
  let extremeAt = 0;
  let extreme = line[0] ?? 0;
  let direction = 1;
  for (let at = 1; at < line.length; at++) {
    const value = line[at] ?? 0;
    const gain = (value - extreme) * direction;
    if (gain <= 0 && gain > -swing) continue;
    if (gain < 0) {
      if (extremeAt > lastTurn) edges.push(edgeBetween(line, lastTurn, extremeAt));
      lastTurn = extremeAt;
      direction = -direction;
    }
    extreme = value;
    extremeAt = at;
  }
  if (extremeAt > lastTurn) edges.push(edgeBetween(line, lastTurn, extremeAt));
  return edges;
}

/** Bands are measured in pairs (2:4:4:2), which blur and spreading ink leave as they are. */
function crossingsOf(edges: number[]): Crossing[] {
  const crossings: Crossing[] = [];
  for (let first = 0; first + 5 < edges.length; first++) {
    const start = edges[first] ?? 0;
    const end = edges[first + 5] ?? 0;
    const module = (end - start) / MODULES_ACROSS;
    let fits = true;
    for (let pair = 0; fits && pair < 4; pair++) {
      const width = (edges[first + pair + 2] ?? 0) - (edges[first + pair] ?? 0);
      fits = Math.abs(width / module - (pair % 3 === 0 ? 2 : 4)) <= TOLERANCE;
    }
    if (!fits) continue;
    crossings.push({ middle: ((edges[first + 2] ?? 0) + (edges[first + 3] ?? 0)) / 2, module });
  }
  return crossings;
}

/** Looks again along a short line through the mark. Returns the mark, centred on that line. */
function confirmAlong(raster: Raster, mark: Mark, across: number, down: number): Mark | undefined {
  const step = Math.max(1, mark.module / 4);
  const reach = Math.ceil((mark.module * MODULES_ACROSS) / step);
  const line = new Uint8Array(2 * reach + 1);
  for (let at = 0; at < line.length; at++) {
    const x = Math.round(mark.x + (at - reach) * step * across);
    const y = Math.round(mark.y + (at - reach) * step * down);
    const isInside = x >= 0 && y >= 0 && x < raster.width && y < raster.height;
    line[at] = isInside ? brightness(raster.data, y * raster.width + x) : 255;
  }
  const core = line.subarray(reach >> 1, reach + (reach >> 1));
  const swing = Math.max(LEAST_SWING, (Math.max(...core) - Math.min(...core)) / 5);
  const crossing = crossingsOf(edgesOf(line, swing)).find(
    ({ middle, module }) =>
      Math.abs(middle - reach) <= 2 * module && module * step > mark.module / 2.5,
  );
  if (!crossing) return undefined;
  const shift = (crossing.middle - reach) * step;
  return { x: mark.x + shift * across, y: mark.y + shift * down, module: crossing.module * step };
}

function confirm(raster: Raster, seen: Mark): Mark | undefined {
  const upright = confirmAlong(raster, seen, 0, 1);
  const mark = upright && confirmAlong(raster, upright, 1, 0);
  if (!mark) return undefined;
  return (confirmAlong(raster, mark, 1, 1) ?? confirmAlong(raster, mark, 1, -1)) && mark;
}

/** One row, with every `stride` pixels averaged into one. Its two ends stay white. */
function readRow({ data, width }: Raster, y: number, stride: number, row: Uint8Array): void {
  let pixel = y * width;
  for (let at = 1; at < row.length - 1; at++) {
    let sum = 0;
    for (let taken = 0; taken < stride; taken++) sum += brightness(data, pixel++);
    row[at] = sum / stride;
  }
}

interface Pass {
  rowStep: number;
  stride: number;
  swing: number;
}

/** Stops at `atMost` marks. */
export function findMarks(raster: Raster, atMost: number): Mark[] {
  // The middle of a mark is three modules high, so a step of 6 meets modules of two pixels.
  const rowStep = Math.min(
    6,
    Math.max(2, Math.round(Math.sqrt(raster.width * raster.height) / 450)),
  );
  const passes: Pass[] = [
    { rowStep, stride: 1, swing: LEAST_SWING },
    // Grain and a screen's own pixels break up the bands of a large code, unless they are averaged.
    { rowStep: rowStep * 4, stride: 3, swing: 2 * LEAST_SWING },
  ];
  const marks: Mark[] = [];
  const isKnown = ({ x, y, module }: Mark) =>
    marks.some((mark) => Math.abs(mark.x - x) < 2 * module && Math.abs(mark.y - y) < 2 * module);
  for (const { rowStep: step, stride, swing } of passes) {
    // White ends give a code that touches the picture's edge its missing margin.
    const row = new Uint8Array(Math.floor(raster.width / stride) + 2).fill(255);
    for (let y = 0; y < raster.height && marks.length < atMost; y += step) {
      readRow(raster, y, stride, row);
      for (const { middle, module } of crossingsOf(edgesOf(row, swing))) {
        const mark = confirm(raster, {
          x: (middle - 0.5) * stride - 0.5,
          y,
          module: module * stride,
        });
        if (mark && !isKnown(mark)) marks.push(mark);
      }
    }
  }
  return marks;
}
