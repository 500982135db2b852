// The word graph is a row of numbers, each three ASCII characters wide, searched as it lies in the
// file, so loading it takes no decoding. A state is the count of its edges, the number of its set
// of classes (0 where no word ends), and its edges in order, each a UTF-16 unit and the place of
// the next state. One line of JSON, the header, stands before the row.
import { skillPath } from '../../system/paths.ts';

export const WORD_GRAPH_PATH = skillPath('dist', 'word-graph.txt');

export interface WordGraphHeader {
  start: number;
  /** Each set holds places in the list of classes. */
  classSets: number[][];
}

const BASE = 64;
const ZERO = 0x30;
const NUMBER_WIDTH = 3;

export const NUMBERS_BEFORE_EDGES = 2;
export const NUMBERS_IN_EDGE = 2;

export function writeNumber(value: number): string {
  if (value >= BASE ** NUMBER_WIDTH) throw new Error('The lexicons have outgrown the word graph');
  const digits = [value / BASE / BASE, value / BASE, value].map((part) => Math.floor(part) % BASE);
  return String.fromCharCode(...digits.map((digit) => ZERO + digit));
}

export function readNumber(row: Uint8Array, place: number): number {
  const at = place * NUMBER_WIDTH;
  const high = (row[at] ?? ZERO) - ZERO;
  const middle = (row[at + 1] ?? ZERO) - ZERO;
  return (high * BASE + middle) * BASE + (row[at + 2] ?? ZERO) - ZERO;
}
