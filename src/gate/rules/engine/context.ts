// The words in which a rule says what must, or must not, stand around its cue.
import { endsClause, isFiller } from '../../text/characters.ts';
import type { Kind, Passage, Word } from '../../text/passage.ts';
import { overlaps, type Span } from '../../text/span.ts';
import type { Context } from './rule.ts';

/** About two short sentences. Further apart than this, words meet by chance. */
const NEARBY = 30;
const MOST_DECORATION = 8;

/** How many characters of text lie between two places: emoji and symbols count for nothing. */
function distance({ text }: Passage, start: number, end: number): number {
  let count = 0;
  for (let index = start; index < end; index++) {
    const code = text.charCodeAt(index);
    if (endsClause(code)) return Infinity;
    if (!isFiller(code)) count++;
  }
  return count;
}

/** The cue comes after such a word, in one clause, with at most `gap` characters between. */
export function follows(gap: number, ...kinds: Kind[]): Context {
  return (cue, passage) =>
    passage
      .wordsIn({ start: cue.start - gap - MOST_DECORATION, end: cue.start }, ...kinds)
      .find(({ end }) => end <= cue.start && distance(passage, end, cue.start) <= gap);
}

/** The cue comes before such a word, in one clause, with at most `gap` characters between. */
export function precedes(gap: number, ...kinds: Kind[]): Context {
  return (cue, passage) =>
    passage
      .wordsIn({ start: cue.end, end: cue.end + gap + MOST_DECORATION }, ...kinds)
      .find(({ start }) => start >= cue.end && distance(passage, cue.end, start) <= gap);
}

function within(area: (cue: Word, passage: Passage) => Span, kinds: Kind[]): Context {
  return (cue, passage) =>
    kinds.some((kind) => passage.has(kind)) &&
    passage.wordsIn(area(cue, passage), ...kinds).find((word) => !overlaps(word, cue));
}

export function inClause(...kinds: Kind[]): Context {
  return within((cue, passage) => passage.clauseOf(cue), kinds);
}

export function inSentence(...kinds: Kind[]): Context {
  return within((cue, passage) => passage.sentenceOf(cue), kinds);
}

export function around({ start, end }: Span, reach = NEARBY): Span {
  return { start: start - reach, end: end + reach };
}

export function nearby(...kinds: Kind[]): Context {
  return within((cue) => around(cue), kinds);
}

/** The folded text right after the cue fits a pattern that begins with `^`. */
export function thenComes(pattern: RegExp): Context {
  return (cue, { text }) => {
    const match = pattern.exec(text.slice(cue.end, cue.end + NEARBY));
    return match ? { start: cue.end, end: cue.end + match[0].length } : false;
  };
}

/** The folded text right before the cue fits a pattern that ends with `$`. */
export function comesAfter(pattern: RegExp): Context {
  return (cue, { text }) => {
    const match = pattern.exec(text.slice(Math.max(0, cue.start - NEARBY), cue.start));
    return match ? { start: cue.start - match[0].length, end: cue.start } : false;
  };
}

export function readsAs(pattern: RegExp): Context {
  return (cue, { text }) => pattern.test(text.slice(cue.start, cue.end));
}

export function either(...contexts: Context[]): Context {
  return (cue, passage) => {
    for (const context of contexts) {
      const answer = context(cue, passage);
      if (answer) return answer;
    }
    return false;
  };
}

export const isDisguised: Context = (cue) => cue.isDisguised;
