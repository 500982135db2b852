// Every word of the lexicons, as a graph of characters that tools/build/word-graph.ts wrote.
import { readFileSync } from 'node:fs';
import { CLASSES } from '#generated/word-classes.ts';
import {
  EDGE_WIDTH,
  HEADER_WIDTH,
  NUMBER_WIDTH,
  readNumber,
  WORD_GRAPH_PATH,
  type WordGraph,
} from './word-graph-format.ts';

export type WordClass = (typeof CLASSES)[number];
/** An offset in the graph. */
export type State = number;

const { graph, start, classSets } = JSON.parse(readFileSync(WORD_GRAPH_PATH, 'utf8')) as WordGraph;

export const START: State = start;
export const NOWHERE: State = -1;

/** Every character of a text is tried from the start, so those answers are kept. 0 is not yet. */
const fromStart = new Int32Array(0x10000);
const namedSets: WordClass[][] = [];

function search(state: State, code: number): State {
  let low = 0;
  let high = readNumber(graph, state);
  while (low < high) {
    const middle = (low + high) >> 1;
    const edge = state + HEADER_WIDTH + middle * EDGE_WIDTH;
    const label = graph.charCodeAt(edge);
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
  const set = readNumber(graph, state + NUMBER_WIDTH);
  if (set === 0) return undefined;
  return (namedSets[set] ??= (classSets[set] ?? []).map((place) => CLASSES[place] as WordClass));
}
