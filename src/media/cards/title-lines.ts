// Breaks a cover's title as a designer would: large, at punctuation, and never inside a word.
import { mayEndLine, mayStartLine } from './break-point.ts';

const MOST_LINES = 4;
/** A longer title is simply wrapped. */
const MOST_WIDTH = 44;
/** In characters. A narrower line could be drawn no larger. */
const NARROWEST = 5.5;
/** Each as the share of the type size that it is worth giving up to avoid it. */
const COST = { line: 0.03, breakInPhrase: 0.24, pauseInLine: 0.2, unevenness: 0.012 };

const PAUSE = /[，。、；：！？|｜,;:!?]|(?<=[\u3400-\u9FFF]) (?=[\u3400-\u9FFF])/g;
const CLINGS_TO_LAST = /^(?:[的了吗呢吧啊们|｜]$|\p{Extended_Pictographic})/u;
const CLINGS_TO_NEXT = /(?:\d ?|^[第不这那每])$/;

/** In Chinese characters; an estimate that serves only to compare ways of breaking. */
function widthOf(text: string): number {
  return [...text.trim()].reduce((sum, character) => sum + (character < '\u0250' ? 0.58 : 1), 0);
}

function wordsOf(title: string, terms: string[]): string[] {
  const isInsideTerm = (at: number) =>
    terms.some(
      (term) =>
        title.includes(term) && title.indexOf(term) < at && at < title.indexOf(term) + term.length,
    );
  const words: string[] = [];
  for (const { segment, index } of new Intl.Segmenter('zh', { granularity: 'word' }).segment(
    title,
  )) {
    const last = words.pop();
    if (last === undefined) {
      words.push(segment);
      continue;
    }
    const isOneName = /[!-~]$/.test(last) && /^[!-~]/.test(segment);
    const clings = CLINGS_TO_LAST.test(segment) || CLINGS_TO_NEXT.test(last) || isInsideTerm(index);
    const joins = isOneName || clings || !mayStartLine(segment) || !mayEndLine(last);
    words.push(...(joins ? [last + segment] : [last, segment]));
  }
  return words;
}

function* arrangements(words: string[], lines: number): Generator<string[]> {
  yield [words.join('')];
  for (let taken = 1; lines > 1 && taken < words.length; taken++) {
    const first = words.slice(0, taken).join('');
    for (const rest of arrangements(words.slice(taken), lines - 1)) yield [first, ...rest];
  }
}

function costOf(lines: string[]): number {
  const title = lines.join('');
  const pauses = [...title.matchAll(PAUSE)].map(({ index }) => index + 1);
  const widths = lines.map(widthOf);
  const breaks = lines.map((_, at) => lines.slice(0, at + 1).join('').length);
  const meets = (pause: number, end: number) => pause <= end && !title.slice(pause, end).trim();
  const inPhrase = breaks.slice(0, -1).filter((end) => !pauses.some((at) => meets(at, end)));
  const inLine = pauses.filter((at) => !breaks.some((end) => meets(at, end)));
  return (
    Math.log(Math.max(NARROWEST, ...widths)) +
    COST.line * lines.length +
    COST.breakInPhrase * inPhrase.length +
    COST.pauseInLine * inLine.length +
    COST.unevenness * (Math.max(...widths) - Math.min(...widths))
  );
}

/** `terms` stay whole: a note's tags hold the words that no dictionary knows yet. */
export function titleLines(title: string, terms: string[] = []): string[] {
  if (title.includes('\n') || widthOf(title) > MOST_WIDTH) return title.split('\n');
  let best = { lines: [title], cost: Infinity };
  for (const lines of arrangements(wordsOf(title, terms), MOST_LINES)) {
    const cost = costOf(lines);
    if (cost < best.cost) best = { lines, cost };
  }
  // A bar between two parts of a title has done its work once the line breaks there.
  return best.lines.map((line) => line.replace(/(?<=.)[|｜] *$/, '').trim());
}
