// Narrating, warning against, denying or asking about a thing is not offering it. But a warning
// governs only its own clause, so one that is tacked on to an offer excuses nothing.
import { isFiller } from '../../text/characters.ts';
import type { Kind, Passage, Word } from '../../text/passage.ts';
import { overlaps, type Span } from '../../text/span.ts';
import { around } from './context.ts';

const DENIAL_REACH = 6;
/** `别再私信我` denies the call; `没有套路私信我` does not. */
const DENIAL_REACH_TO_CALL = 2;
const VERDICT_REACH = 30;
/** No judgement looks further than this. */
export const STORY_REACH = 150;
const OPENING_QUOTE = /[“「『‘"《][^”」』’"》]{0,24}$/;
const CLOSING_QUOTE = /^[^“「『‘"《]{0,24}[”」』’"》]/;

function wordsBefore(passage: Passage, span: Span, from: number, ...kinds: Kind[]): Word[] {
  const words = passage.wordsIn({ start: from, end: span.start }, ...kinds);
  return words.filter(({ end }) => end <= span.start);
}

/** Spaces and emoji serve many writers as commas. */
function runsOnTo(passage: Passage, word: Span, span: Span): boolean {
  const { text, folded } = passage;
  for (let index = word.end; index <= span.start; index++) {
    const code = text.charCodeAt(index);
    if (index < span.start && code > 0xd7ff && isFiller(code)) return false;
    const isBesideAscii = code < 0x80 || text.charCodeAt(index - 1) < 0x80;
    if (folded.hadSpaceBefore(index) && !isBesideAscii) return false;
  }
  return true;
}

function isDenied(passage: Passage, span: Span): boolean {
  const { start } = passage.clauseOf(span);
  const isCall = passage.wordsIn(span, 'offer.call').length > 0;
  const reach = isCall ? DENIAL_REACH_TO_CALL : DENIAL_REACH;
  const governs = (word: Word) => {
    const gap = span.start - word.end;
    if (word.kind === 'stance.not') return gap === 0;
    if (gap > reach && (isCall || word.kind === 'stance.denial')) return false;
    const between = { start: word.end, end: span.start };
    const turns = word.kind === 'stance.denial' ? passage.wordsIn(between, 'stance.turn') : [];
    return turns.every((turn) => turn.start < word.end) && runsOnTo(passage, word, span);
  };
  const kinds: Kind[] = ['stance.not', 'stance.denial', 'stance.warning'];
  return wordsBefore(passage, span, start, ...kinds).some(governs);
}

/** Someone else does it, in this clause, or says it, earlier in this sentence. */
function isReported(passage: Passage, span: Span): boolean {
  const clause = passage.clauseOf(span);
  const teller = [
    ...wordsBefore(passage, span, clause.start, 'stance.other_person', 'stance.past').filter(
      (word) => runsOnTo(passage, word, span),
    ),
    ...wordsBefore(passage, span, passage.sentenceOf(span).start, 'stance.speech'),
  ];
  return teller.some((word) => {
    if (isDenied(passage, word)) return false;
    const between = { start: word.end, end: span.start };
    const resumes = passage.wordsIn(between, 'stance.own_voice');
    if (resumes.some(({ start }) => start >= word.end)) return false;
    // In `有人说贵，加我微信给你优惠` the call is the writer's own again.
    const isCall = passage.wordsIn(span, 'offer.call').length > 0;
    return !isCall || word.end >= clause.start - 1 || isQuoted(passage, span);
  });
}

function isQuoted({ text }: Passage, { start, end }: Span): boolean {
  const before = text.slice(Math.max(0, start - 25), start);
  return OPENING_QUOTE.test(before) && CLOSING_QUOTE.test(text.slice(end, end + 25));
}

function isAskedAbout(passage: Passage, span: Span): boolean {
  const clause = passage.clauseOf(span);
  const asks = passage.wordsIn(clause, 'stance.question').some((word) => !overlaps(word, span));
  return asks || passage.text[clause.end] === '?';
}

/** `…都是骗人的`, `…结果亏光了`. */
function isCondemned(passage: Passage, span: Span): boolean {
  const end = Math.max(passage.sentenceOf(span).end, span.end + VERDICT_REACH / 2);
  const rest = { start: span.end, end: Math.min(end, span.end + VERDICT_REACH) };
  return passage
    .wordsIn(rest, 'stance.verdict')
    .some((verdict) => verdict.start >= span.end && !isDenied(passage, verdict));
}

/** The text around it is the story of a fraud, a court case or a list of what not to write. */
function isInCautionaryTale(passage: Passage, span: Span): boolean {
  const words = passage.wordsIn(around(span, STORY_REACH), 'stance.exposure');
  const distinct = new Set(words.map(({ start, end }) => passage.text.slice(start, end)));
  return distinct.size >= 2;
}

function isDisowned(passage: Passage, span: Span): boolean {
  return isDenied(passage, span) || isReported(passage, span);
}

/** The words of these kinds in an area that the writer says in their own voice. */
export function ownWords(passage: Passage, area: Span, ...kinds: Kind[]): Word[] {
  return passage.wordsIn(area, ...kinds).filter((word) => !isDisowned(passage, word));
}

/** Whether the writer means these words, and does not merely mention them. */
export function isMeant(passage: Passage, span: Span): boolean {
  if (isDisowned(passage, span)) return false;
  const isMentioned =
    isQuoted(passage, span) ||
    isAskedAbout(passage, span) ||
    isCondemned(passage, span) ||
    isInCautionaryTale(passage, span);
  if (!isMentioned) return true;
  const offers = ownWords(passage, around(span, VERDICT_REACH), 'offer.call', 'offer.seller');
  return offers.some((offer) => !isQuoted(passage, offer) && !isSubjectOfVerdict(passage, offer));
}

/** `“加我微信”都是套路`: the verdict is in the same clause, so it is about these very words. */
function isSubjectOfVerdict(passage: Passage, span: Span): boolean {
  const rest = { start: span.end, end: passage.clauseOf(span).end };
  return passage
    .wordsIn(rest, 'stance.verdict')
    .some((verdict) => runsOnTo(passage, span, verdict) && !isDenied(passage, verdict));
}
