// Whether a body makes use of a fact. A creator rewords, so this asks for shared words and figures,
// not for the sentence. Whether the fact is true is for `source check` to say.
import type { Note } from '../../note/note.ts';
import { type Figure, figuresIn, unitsAgree, withSpelledDates } from '../source/claims/figures.ts';
import { fold, type Folded } from '../text/fold.ts';

/** A lone digit is in most texts, so it counts only together with its unit. */
const TERM = /\d[\d.]*\d|\d.?|[a-z]{3,}|[\u3400-\u9FFF]+/g;
/** Any two texts of one week share these. */
const SHARED_BY_CHANCE =
  /\d{4}[-/.年](?:\d{1,2}[-/.月](?:\d{1,2}日?)?)?|\b(?:the|and|for|that|with)\b/g;
const FUNCTION_WORDS = /[的了是在和与也都就我你他她这那一个们]/;

const LEAST_SHARED_TERMS = 2;
const LEAST_SHARE = 0.2;

/** Chinese has no spaces, so each pair of neighbouring characters stands for a word. */
function pairsOf(run: string): string[] {
  return Array.from({ length: run.length - 1 }, (_, index) => run.slice(index, index + 2));
}

/** The source's name is in every fact and body, and so proves nothing. */
const withoutName = (text: string, name: string) => (name ? text.replaceAll(name, ' ') : text);

/** Not a day or a small count, which unrelated texts have in common. */
function isTelling({ value, unit }: Figure): boolean {
  if (['年', '月', '日'].includes(unit)) return false;
  return typeof value === 'string' || value > 10 || !Number.isInteger(value) || unit === '%';
}

const tellingFigures = (text: string, sourceName: string) =>
  figuresIn(withSpelledDates(withoutName(text, sourceName))).filter(isTelling);

/** By value, so that 一百万 is 100万, and 570亿美元 is $57 billion. */
function figureMatcher(figures: Figure[]): (figure: Figure) => boolean {
  const units = new Map<Figure['value'], Set<string>>();
  for (const { value, unit } of figures)
    units.set(value, (units.get(value) ?? new Set<string>()).add(unit));
  return (figure) =>
    [...(units.get(figure.value) ?? [])].some((unit) => unitsAgree(figure, { unit }));
}

/** Takes folded text. */
function termsOf(text: string, sourceName: string): Set<string> {
  const own = withoutName(text, sourceName).replace(SHARED_BY_CHANCE, ' ');
  const terms = (own.match(TERM) ?? []).flatMap((run) => (run >= '\u3400' ? pairsOf(run) : run));
  return new Set(terms.filter((term) => !FUNCTION_WORDS.test(term)));
}

export function factMatcher({ title, source }: Note, body: Folded): (fact: string) => boolean {
  const name = fold(source.name).text;
  const text = `${fold(title).text}\n${body.text}`;
  const noteTerms = termsOf(text, name);
  let isInNote: ((figure: Figure) => boolean) | undefined;
  return (written) => {
    const fact = fold(written).text;
    const terms = [...termsOf(fact, name)];
    const shared = terms.filter((term) => noteTerms.has(term)).length;
    // With too few terms to go by, as in a fact that is only a date, the words must stand there.
    if (terms.length < LEAST_SHARED_TERMS) return body.text.includes(fact) || shared > 0;
    if (shared >= LEAST_SHARED_TERMS && shared >= terms.length * LEAST_SHARE) return true;
    // A paraphrase or a translation keeps the figures, if little else.
    isInNote ??= figureMatcher(tellingFigures(text, name));
    return tellingFigures(fact, name).some(isInNote);
  };
}
