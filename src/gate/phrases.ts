// A policy's words are looked for in folded text, so width, case, script and spacing hide nothing.
import type { Span } from './text/span.ts';
import { fold, type Folded } from './text/fold.ts';

export function foldPhrases(phrases: string[]): string[] {
  return [...new Set(phrases.map((phrase) => fold(phrase).text.trim()).filter(Boolean))];
}

/** Every place where `phrase` stands in `text`. Both are folded already. */
export function* occurrences(text: string, phrase: string): Generator<Span> {
  for (let start = text.indexOf(phrase); start >= 0; start = text.indexOf(phrase, start + 1)) {
    yield { start, end: start + phrase.length };
  }
}

export function mentions({ text }: Folded, ...names: string[]): boolean {
  return foldPhrases(names).some((name) => text.includes(name));
}
