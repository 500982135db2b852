// Whether a body makes use of a fact. A creator rewords, so this asks for shared words and figures,
// not for the sentence. Whether the fact is true is for `source check` to say.
import { fold } from '../text/fold.ts';

const TERM = /\d+(?:\.\d+)?|[a-z]{3,}|[\u3400-\u9FFF]+/g;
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

function termsOf(text: string, sourceName: string): Set<string> {
  const name = fold(sourceName).text;
  const folded = fold(text).text;
  const own = (name ? folded.replaceAll(name, ' ') : folded).replace(SHARED_BY_CHANCE, ' ');
  const terms = (own.match(TERM) ?? []).flatMap((run) => (run >= '\u3400' ? pairsOf(run) : run));
  return new Set(terms.filter((term) => !FUNCTION_WORDS.test(term)));
}

export function factMatcher(body: string, sourceName: string): (fact: string) => boolean {
  const bodyTerms = termsOf(body, sourceName);
  return (fact) => {
    const terms = [...termsOf(fact, sourceName)];
    const shared = terms.filter((term) => bodyTerms.has(term)).length;
    const isEnough = shared >= LEAST_SHARED_TERMS && shared >= terms.length * LEAST_SHARE;
    return isEnough || body.includes(fact);
  };
}
