// Where a paragraph may be cut between two cards.
const NEVER_FIRST = /[\s，。、；：！？）】》」』”’…—～,.;:!?)\]%]/;
const NEVER_LAST = /[（【《「『“‘([¥$]/;
const IN_WORD = /[\w\u00C0-\u024F'.-]/;
const SENTENCE_END = /(?:[。！？；…]”?|[.!?;] )$/;
/** About two lines, which is as much of a card as is given up to end it on a full sentence. */
const FARTHEST_SENTENCE = 42;
const FARTHEST_WORD = 24;

export const mayStartLine = (text: string) => !NEVER_FIRST.test(text.charAt(0));
export const mayEndLine = (text: string) => !NEVER_LAST.test(text.slice(-1));

/** The offsets between whole characters as a reader sees them, the end included. */
export function characterEnds(text: string): number[] {
  const segments = new Intl.Segmenter('zh', { granularity: 'grapheme' }).segment(text);
  return Array.from(segments, ({ index, segment }) => index + segment.length);
}

function isAllowed(text: string, at: number): boolean {
  const [before, after] = [text.charAt(at - 1), text.charAt(at)];
  return (
    mayEndLine(before) && mayStartLine(after) && !(IN_WORD.test(before) && IN_WORD.test(after))
  );
}

function endsSentence(text: string, at: number): boolean {
  return SENTENCE_END.test(text.slice(Math.max(0, at - 2), at));
}

/** The best of `ends`, which rise, and of which the last is the most that fits. */
export function breakPoint(text: string, ends: number[]): number {
  const most = ends.at(-1) ?? 0;
  const allowed = ends.slice(-FARTHEST_SENTENCE).filter((at) => isAllowed(text, at));
  return (
    allowed.findLast((at) => endsSentence(text, at)) ??
    allowed.findLast((at) => most - at <= FARTHEST_WORD) ??
    most
  );
}
