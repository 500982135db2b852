// Whether two texts are one note in other words.
//
// A share of common words cannot tell: two notes from one template have as many in common as a
// note and its rewording. What differs is where the rest lies. Rewording changes a word here and
// there, while another note says new things in long stretches.
import { fold } from '../../gate/text/fold.ts';

const SHORTEST_NEW_STRETCH = 4;
const MOST_NEW_MATTER = 0.2;
/** Other prices, dates and counts speak for another note, so less new matter is needed. */
const MOST_NEW_MATTER_WITH_OTHER_FIGURES = 0.06;
const LEAST_SHARED = 0.6;

/** A Latin word, a figure, or one letter of any other script. Punctuation and emoji fall away. */
const TOKEN = /[a-z]+|\d+|\p{L}/gu;

/** Folded, so that a note in traditional characters is still the same note. */
export function tokensOf(text: string): string[] {
  return fold(text).text.match(TOKEN) ?? [];
}

export function pairsOf(tokens: string[]): string[] {
  return tokens.slice(1).map((token, index) => `${tokens[index]} ${token}`);
}

/** Folded only by the quick native means: an account may have thousands of titles. */
function titleKey(title: string): string {
  return title.normalize('NFKC').toLowerCase().match(TOKEN)?.join('') ?? title.trim();
}

export function isSameTitle(first: string, second: string): boolean {
  return titleKey(first) === titleKey(second);
}

/** The shares of `tokens` that `other` has too, and that stand in long stretches that it lacks. */
function compare(tokens: string[], other: string[]): { shared: number; newMatter: number } {
  const known = new Set(pairsOf(other));
  const isKnownPair = pairsOf(tokens).map((pair) => known.has(pair));
  const marks = tokens
    .map((_, at) => (isKnownPair[at] || isKnownPair[at - 1] ? '=' : 'n'))
    .join('');
  const stretches = marks.split('=').map((stretch) => stretch.length);
  const shareOf = (lengths: number[]) =>
    lengths.reduce((sum, next) => sum + next, 0) / marks.length;
  return {
    shared: 1 - shareOf(stretches),
    newMatter: shareOf(stretches.filter((length) => length >= SHORTEST_NEW_STRETCH)),
  };
}

function haveOtherFigures(first: string[], second: string[]): boolean {
  const figuresOf = (tokens: string[]) => new Set(tokens.filter((token) => /^\d/.test(token)));
  const [ours, theirs] = [figuresOf(first), figuresOf(second)];
  const fewest = Math.min(ours.size, theirs.size);
  const common = [...ours].filter((figure) => theirs.has(figure)).length;
  return fewest - common >= 2;
}

/** Either text may be the longer one: a paragraph added or cut does not make a new note. */
export function isRewording(firstText: string, secondText: string): boolean {
  const [first, second] = [tokensOf(firstText), tokensOf(secondText)];
  const mostNew = haveOtherFigures(first, second)
    ? MOST_NEW_MATTER_WITH_OTHER_FIGURES
    : MOST_NEW_MATTER;
  return [compare(first, second), compare(second, first)].some(
    ({ shared, newMatter }) => shared >= LEAST_SHARED && newMatter <= mostNew,
  );
}
