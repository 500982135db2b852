// The lexicons as a graph of characters, which tools/build/word-graph.ts writes as one string.
// A state is decoded only when a text first leads to it, so one note pays for little of the graph.
import { CLASSES, FIRST_STATE, STATES } from '#generated/lexicon.ts';
import { ADDRESS_LENGTH, END_OF_CLASSES, END_OF_STATE, RADIX } from './word-graph-format.ts';

export type WordClass = (typeof CLASSES)[number];

const decoded = new Map<string, State>();

export class State {
  /** The classes of the words that end here. */
  readonly classes: WordClass[];
  /** Each character that may follow, with the next state or, until it is needed, its address. */
  private readonly edges = new Map<number, State | number>();

  constructor(address: string) {
    const start = parseInt(address, RADIX);
    const firstEdge = STATES.indexOf(END_OF_CLASSES, start) + 1;
    const numbers = firstEdge - 1 > start ? STATES.slice(start, firstEdge - 1).split('.') : [];
    this.classes = numbers.map((number) => CLASSES[Number(number)] as WordClass);
    const end = STATES.indexOf(END_OF_STATE, firstEdge);
    for (let edge = firstEdge; edge < end; edge += 1 + ADDRESS_LENGTH) {
      this.edges.set(STATES.charCodeAt(edge), edge + 1);
    }
  }

  next(code: number): State | undefined {
    const target = this.edges.get(code);
    if (typeof target !== 'number') return target;
    const address = STATES.slice(target, target + ADDRESS_LENGTH);
    const state = decoded.get(address) ?? new State(address);
    decoded.set(address, state);
    this.edges.set(code, state);
    return state;
  }
}

export const START = new State(FIRST_STATE);
