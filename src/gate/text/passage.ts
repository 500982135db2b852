import { endsClause, endsSentence } from './characters.ts';
import { findHandles } from './find-handles.ts';
import { findNumbers, type NumberShape } from './find-numbers.ts';
import { findWords } from './find-words.ts';
import { fold, type Folded } from './fold.ts';
import { findFoldedLinks } from './links.ts';
import { overlaps, type Span } from './span.ts';
import type { WordClass } from './word-graph.ts';

/** A class of config/lexicons/, or something known by its shape. */
export type Kind = WordClass | `shape.${NumberShape | 'link' | 'handle'}`;

export interface Word extends Span {
  kind: Kind;
  isDisguised?: boolean;
}

/** Context is never sought further than this, which keeps unpunctuated text linear. */
const LONGEST_CLAUSE = 30;
const LONGEST_SENTENCE = 60;
const LONGEST_WORD = 24;

/** The words of a list, sorted by start, that overlap a span. */
function overlapping(words: Word[], span: Span): Word[] {
  let low = 0;
  for (let high = words.length; low < high;) {
    const middle = (low + high) >> 1;
    if ((words[middle]?.start ?? 0) < span.start - LONGEST_WORD) low = middle + 1;
    else high = middle;
  }
  const found: Word[] = [];
  for (let word; (word = words[low]) && word.start < span.end; low++) {
    if (overlaps(word, span)) found.push(word);
  }
  return found;
}

/** One field of a note, folded, with every word in it that a rule may ask about. */
export class Passage {
  readonly folded: Folded;
  readonly text: string;
  private readonly found = new Map<string, Word[]>();
  private readonly unhidden = new Map<Kind, Word[]>();

  constructor(source: string, extraTlds: string[] = []) {
    this.folded = fold(source);
    this.text = this.folded.text;
    for (const word of findWords(this.folded)) this.add(word);
    for (const { shape, ...span } of findNumbers(this.text)) {
      this.add({ ...span, kind: `shape.${shape}` });
    }
    for (const handle of findHandles(this.text)) this.add({ ...handle, kind: 'shape.handle' });
    for (const link of findFoldedLinks(source, this.folded, extraTlds)) {
      this.add({ ...link, kind: 'shape.link' });
    }
  }

  has(kind: Kind): boolean {
    return this.found.has(kind);
  }

  /** Leaves out what a harmless word of the same lexicon hides, as `参加` hides `加`. */
  words(kind: Kind): Word[] {
    const found = this.found.get(kind);
    if (!found) return [];
    let words = this.unhidden.get(kind);
    if (words) return words;
    const harmless = this.found.get(kind.replace(/\..*/, '.harmless')) ?? [];
    const isHidden = (word: Word) =>
      overlapping(harmless, word).some(
        (other) =>
          !other.isDisguised &&
          (other.start < word.start ||
            other.end > word.end ||
            other.end - other.start === word.end - word.start),
      );
    words = found.filter((word) => !isHidden(word));
    this.unhidden.set(kind, words);
    return words;
  }

  /** The words of these kinds that overlap a span. */
  wordsIn(span: Span, ...kinds: Kind[]): Word[] {
    return kinds.flatMap((kind) => (this.has(kind) ? overlapping(this.words(kind), span) : []));
  }

  clauseOf(span: Span): Span {
    return this.widen(span, endsClause, LONGEST_CLAUSE);
  }

  sentenceOf(span: Span): Span {
    return this.widen(span, endsSentence, LONGEST_SENTENCE);
  }

  private widen(span: Span, isEdge: (code: number) => boolean, reach: number): Span {
    const { text } = this;
    let { start, end } = span;
    while (start > Math.max(0, span.start - reach) && !isEdge(text.charCodeAt(start - 1))) start--;
    while (end < Math.min(text.length, span.end + reach) && !isEdge(text.charCodeAt(end))) end++;
    return { start, end };
  }

  private add(word: Word): void {
    const words = this.found.get(word.kind);
    if (words) words.push(word);
    else this.found.set(word.kind, [word]);
  }
}
