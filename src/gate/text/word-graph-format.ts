// The word graph is one string, searched as it stands, so loading it takes no work. A state is the
// count of its edges, the number of its set of classes (0 where no word ends), and its edges in
// order, each a character and the offset of the next state. Every number has the same width.
import { skillPath } from '../../system/paths.ts';

/** A file and not a module: JSON this long is read many times faster than JavaScript. */
export const WORD_GRAPH_PATH = skillPath('dist', 'word-graph.json');

export interface WordGraph {
  graph: string;
  start: number;
  /** Each set holds places in the list of classes. */
  classSets: number[][];
}

const BASE = 64;
const ZERO = 0x30;

export const NUMBER_WIDTH = 3;
export const HEADER_WIDTH = 2 * NUMBER_WIDTH;
export const EDGE_WIDTH = 1 + NUMBER_WIDTH;

export function writeNumber(value: number): string {
  if (value >= BASE ** NUMBER_WIDTH) throw new Error('The lexicons have outgrown the word graph');
  const digits = [value / BASE / BASE, value / BASE, value].map((part) => Math.floor(part) % BASE);
  return String.fromCharCode(...digits.map((digit) => ZERO + digit));
}

export function readNumber(graph: string, at: number): number {
  const high = graph.charCodeAt(at) - ZERO;
  const middle = graph.charCodeAt(at + 1) - ZERO;
  return (high * BASE + middle) * BASE + graph.charCodeAt(at + 2) - ZERO;
}
