// Every word of the lexicons, as a graph of characters that tools/build/word-graph.ts wrote.
import { readFileSync } from 'node:fs';
import { CLASSES } from '#generated/word-classes.ts';
import {
  NUMBERS_BEFORE_EDGES,
  NUMBERS_IN_EDGE,
  readNumber,
  WORD_GRAPH_PATH,
  type WordGraphHeader,
} from './word-graph-format.ts';

export type WordClass = (typeof CLASSES)[number];
/** A place in the graph. */
export type State = number;

const file = readFileSync(WORD_GRAPH_PATH);
const endOfHeader = file.indexOf(0x0a);
const { start, classSets } = JSON.parse(file.toString('latin1', 0, endOfHeader)) as WordGraphHeader;
const graph = file.subarray(endOfHeader + 1);

export const START: State = start;
export const NOWHERE: State = -1;

/** Every character of a text is tried from the start, so those answers are kept. 0 is not yet. */
const fromStart = new Int32Array(0x10000);
const namedSets: WordClass[][] = [];

function search(state: State, code: number): State {
  let low = 0;
  let high = readNumber(graph, state);
  // The first edge is tried first: most questions are about notation, which sorts before any word.
  for (let middle = 0; low < high; middle = (low + high) >> 1) {
    const edge = state + NUMBERS_BEFORE_EDGES + middle * NUMBERS_IN_EDGE;
    const label = readNumber(graph, edge);
    if (label === code) return readNumber(graph, edge + 1);
    if (label < code) low = middle + 1;
    else high = middle;
  }
  return NOWHERE;
}

export function nextState(state: State, code: number): State {
  return state === START ? (fromStart[code] ||= search(state, code)) : search(state, code);
}

/** The classes of the words that end in this state, if any do. */
export function classesAt(state: State): WordClass[] | undefined {
  const set = readNumber(graph, state + 1);
  if (set === 0) return undefined;
  return (namedSets[set] ??= (classSets[set] ?? []).map((place) => CLASSES[place] as WordClass));
}
