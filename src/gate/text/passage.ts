import { endsClause, endsSentence, isIdeograph } from './characters.ts';
import { findHandles } from './find-handles.ts';
import { findNumbers, type NumberShape } from './find-numbers.ts';
import { findWords } from './find-words.ts';
import { fold, type Folded } from './fold.ts';
import { findFoldedLinks } from './links.ts';
import type { Span } from './span.ts';
import type { WordClass } from './word-graph.ts';

/** A class of config/lexicons/, or something known by its shape. */
export type Kind = WordClass | `shape.${NumberShape | 'link' | 'handle'}`;

export interface Word extends Span {
  kind: Kind;
  isDisguised: boolean;
}

/** Context is never sought further than this, which keeps unpunctuated text linear. */
const LONGEST_CLAUSE = 24;
const LONGEST_SENTENCE = 30;
const LONGEST_WORD = 24;

/** Adds the words of a list, sorted by start, that overlap a span. */
function addOverlapping(found: Word[], words: Word[], span: Span): Word[] {
  let low = 0;
  for (let high = words.length; low < high;) {
    const middle = (low + high) >> 1;
    if ((words[middle]?.start ?? 0) < span.start - LONGEST_WORD) low = middle + 1;
    else high = middle;
  }
  for (; low < words.length; low++) {
    const word = words[low];
    if (!word || word.start >= span.end) break;
    if (word.end > span.start) found.push(word);
  }
  return found;
}

/** A harmless word hides what it overlaps, unless that is a longer phrase with it inside. */
function hides(harmless: Word, word: Word): boolean {
  const isInside = harmless.start >= word.start && harmless.end <= word.end;
  const isWhole = harmless.start === word.start && harmless.end === word.end;
  return isWhole || !isInside;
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
    this.addLexiconWords();
    for (const number of findNumbers(this.text)) this.addShape(number, `shape.${number.shape}`);
    for (const handle of findHandles(this.text)) this.addShape(handle, 'shape.handle');
    for (const link of findFoldedLinks(source, this.folded, extraTlds)) {
      this.addShape(link, 'shape.link');
    }
  }

  kinds(): Iterable<Kind> {
    return this.found.keys() as Iterable<Kind>;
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
    const harmless = this.found.get(`${kind.slice(0, kind.indexOf('.'))}.harmless`);
    const isHidden = (word: Word) =>
      addOverlapping([], harmless ?? [], word).some((other) => hides(other, word));
    words = harmless ? found.filter((word) => !isHidden(word)) : found;
    this.unhidden.set(kind, words);
    return words;
  }

  /** The words of these kinds that overlap a span. */
  wordsIn(span: Span, ...kinds: Kind[]): Word[] {
    const found: Word[] = [];
    for (const kind of kinds) {
      if (this.has(kind)) addOverlapping(found, this.words(kind), span);
    }
    return found;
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

  /** `上当 代写` holds no `当代`. */
  private isWrittenPlainly({ start, end, isDisguised }: Word): boolean {
    for (let index = start + 1; index < end; index++) {
      const isBetweenChinese =
        isIdeograph(this.text.charCodeAt(index - 1)) && isIdeograph(this.text.charCodeAt(index));
      if (isBetweenChinese && this.folded.hadSpaceBefore(index)) return false;
    }
    return !isDisguised;
  }

  private addLexiconWords(): void {
    for (const word of findWords(this.folded)) {
      if (!word.kind.endsWith('.harmless') || this.isWrittenPlainly(word)) this.add(word);
    }
  }

  private addShape({ start, end }: Span, kind: Kind): void {
    this.add({ start, end, kind, isDisguised: false });
  }

  private add(word: Word): void {
    const words = this.found.get(word.kind);
    if (words) words.push(word);
    else this.found.set(word.kind, [word]);
  }
}
