// One pass over folded text finds every word of every lexicon. Each step is bounded, by the
// longest word and the limits below, so the pass is linear whatever the text.
import {
  codeAt,
  endsClause,
  isAlphanumeric,
  isDigit,
  isFiller,
  isIdeograph,
  isLetter,
  oneOf,
} from './characters.ts';
import type { Folded } from './fold.ts';
import type { Span } from './span.ts';
import { wordList } from './word-list.ts';
import { classesAt, nextState, NOWHERE, START, type State, type WordClass } from './word-graph.ts';

interface LexiconWord extends Span {
  kind: WordClass;
  /** Written with a stand-in character, or broken up by symbols. */
  isDisguised: boolean;
}

const ANY_NUMBER = 0x23; // #
const ANY_GAP = 0x2a; // *
const NOTHING_BEFORE = 0x5e; // ^
const NOTHING_AFTER = 0x24; // $
const LONGEST_NUMBER = 12;
const LONGEST_GAP = 6;
const LONGEST_FILLER = 6;
/** Common characters stand in for others only in words this long; shorter ones match by chance. */
const LONG_WORD = 4;

const isChineseNumeral = oneOf('一二两三四五六七八九十百千万几半壹贰叁肆伍陆柒捌玖拾佰仟');
const joinsDigits = oneOf('.-~到至');
const isMagnitude = oneOf('kwqo多');
const isNotation = oneOf('#*^$');
const isNumeral = (code: number) => isDigit(code) || isChineseNumeral(code);

/** How a word has been spelt so far. */
const PLAINLY = 0;
const IN_DISGUISE = 1;
const BY_COMMON_STAND_IN = 2;

const STAND_INS = new Map<number, { meaning: number; spelling: number }>();
for (const [list, spelling] of [
  ['stand-ins.rare', IN_DISGUISE],
  ['stand-ins.common', BY_COMMON_STAND_IN],
] as const) {
  for (const group of wordList(list)) {
    const standsFor = { meaning: group.charCodeAt(0), spelling };
    for (const standIn of group.slice(2)) STAND_INS.set(standIn.codePointAt(0) ?? 0, standsFor);
  }
}

const mayStandIn = oneOf(String.fromCodePoint(...STAND_INS.keys()));

/** `300`, `两三百`, `1.5w` and `80-200` are each one number. */
function endOfNumber(text: string, start: number): number {
  let end = start + 1;
  while (end - start < LONGEST_NUMBER) {
    const code = codeAt(text, end);
    const next = codeAt(text, end + 1);
    const goesOn =
      isNumeral(code) ||
      (joinsDigits(code) && isNumeral(next)) ||
      (isMagnitude(code) && (!isLetter(next) || next === code));
    if (!goesOn) break;
    end++;
  }
  return end;
}

class Search {
  readonly words: LexiconWord[] = [];
  private readonly text: string;
  private start = 0;

  constructor(private readonly folded: Folded) {
    this.text = folded.text;
  }

  run(): void {
    const { text } = this;
    const afterBreak = nextState(START, NOTHING_BEFORE);
    for (let start = 0, previous = 0; start < text.length; start++) {
      const code = text.charCodeAt(start);
      // `vx` is no word inside `devx`, nor `00` a number inside `100`.
      const isInside = isLetter(code) ? isLetter(previous) : isDigit(code) && isDigit(previous);
      this.start = start;
      if (!isInside) this.step(START, start, PLAINLY);
      if (this.isBreak(start, previous)) this.step(afterBreak, start, PLAINLY);
      previous = code;
    }
  }

  /** The writing breaks off at `place`, so the character beyond is no part of the same word. */
  private isBreak(place: number, beyond: number): boolean {
    return !(isIdeograph(beyond) || isAlphanumeric(beyond)) || this.folded.hadSpaceBefore(place);
  }

  /** Follows every reading of the character at `index`. */
  private step(state: State, index: number, spelling: number): void {
    const { text } = this;
    if (index >= text.length) return;
    const code = text.charCodeAt(index);
    const plain = nextState(state, code);
    if (plain !== NOWHERE && !isNotation(code)) this.arrive(plain, index + 1, spelling);
    if (mayStandIn(code)) this.stepAsStandIn(state, index, spelling);
    if (isNumeral(code)) this.stepAsNumber(state, index, spelling);
  }

  private stepAsStandIn(state: State, index: number, spelling: number): void {
    const point = this.text.codePointAt(index) ?? 0;
    const standIn = STAND_INS.get(point);
    if (!standIn) return;
    const meant = nextState(state, standIn.meaning);
    if (meant === NOWHERE) return;
    this.arrive(meant, index + (point > 0xffff ? 2 : 1), Math.max(spelling, standIn.spelling));
  }

  private stepAsNumber(state: State, index: number, spelling: number): void {
    const number = nextState(state, ANY_NUMBER);
    if (number === NOWHERE) return;
    const end = endOfNumber(this.text, index);
    this.arrive(number, end, spelling);
    // The word may go on with a numeral of its own: `#一单` in `五十一单`.
    if (end - index > 1 && this.text[end - 1] === '一') this.arrive(number, end - 1, spelling);
  }

  private arrive(state: State, index: number, spelling: number): void {
    const { text } = this;
    this.collect(state, index, spelling);
    this.step(state, index, spelling);
    if (isFiller(codeAt(text, index))) this.skipFiller(state, index, spelling);

    const atBreak = nextState(state, NOTHING_AFTER);
    if (atBreak !== NOWHERE && this.isBreak(index, codeAt(text, index))) {
      this.collect(atBreak, index, spelling);
    }
    const afterGap = nextState(state, ANY_GAP);
    for (let at = index; afterGap !== NOWHERE && at <= index + LONGEST_GAP; at++) {
      this.step(afterGap, at, spelling);
      if (endsClause(codeAt(text, at))) break;
    }
  }

  private skipFiller(state: State, index: number, spelling: number): void {
    const { text } = this;
    for (let at = index; at < index + LONGEST_FILLER && isFiller(codeAt(text, at)); at++) {
      const isPunctuation = at === index && (text[at] === ' ' || text[at] === ':');
      this.step(state, at + 1, isPunctuation ? spelling : Math.max(spelling, IN_DISGUISE));
    }
  }

  private collect(state: State, end: number, spelling: number): void {
    const { text, start } = this;
    const classes = classesAt(state);
    if (!classes || (spelling === BY_COMMON_STAND_IN && end - start < LONG_WORD)) return;
    if (isLetter(codeAt(text, end - 1)) && isLetter(codeAt(text, end))) return;
    for (const kind of classes) {
      this.words.push({ start, end, kind, isDisguised: spelling !== PLAINLY });
    }
  }
}

/** Every lexicon word in the text, overlapping ones too, in order of their starts. */
export function findWords(folded: Folded): LexiconWord[] {
  const search = new Search(folded);
  search.run();
  return search.words;
}
