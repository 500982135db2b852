// Whether a body makes use of a fact. A creator rewords, so this asks for shared words and figures,
// not for the sentence. Whether the fact is true is for `source check` to say.
import type { Note } from '../../note/note.ts';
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

/** Takes folded text. The source's name is in every fact and body, and so proves nothing. */
function termsOf(text: string, sourceName: string): Set<string> {
  const own = (sourceName ? text.replaceAll(sourceName, ' ') : text).replace(SHARED_BY_CHANCE, ' ');
  const terms = (own.match(TERM) ?? []).flatMap((run) => (run >= '\u3400' ? pairsOf(run) : run));
  return new Set(terms.filter((term) => !FUNCTION_WORDS.test(term)));
}

export function factMatcher({ title, source }: Note, body: Folded): (fact: string) => boolean {
  const name = fold(source.name).text;
  const noteTerms = termsOf(`${fold(title).text}\n${body.text}`, name);
  return (written) => {
    const fact = fold(written).text;
    const terms = [...termsOf(fact, name)];
    const shared = terms.filter((term) => noteTerms.has(term)).length;
    // With too few terms to go by, as in a fact that is only a date, the words must stand there.
    if (terms.length < LEAST_SHARED_TERMS) return body.text.includes(fact) || shared > 0;
    return shared >= LEAST_SHARED_TERMS && shared >= terms.length * LEAST_SHARE;
  };
}
