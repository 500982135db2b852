// One pass over folded text finds every word of every lexicon. Each step is bounded, by the
// longest word and the limits below, so the pass is linear whatever the text.
import {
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
import { START, type State, type WordClass } from './word-graph.ts';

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
const isPlainSeparator = oneOf(' :');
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

/** `300`, `两三百`, `1.5w` and `80-200` are each one number. */
function endOfNumber(text: string, start: number): number {
  let end = start + 1;
  while (end - start < LONGEST_NUMBER) {
    const code = text.charCodeAt(end);
    const next = text.charCodeAt(end + 1);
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
  private start = 0;

  private readonly text: string;

  constructor(private readonly folded: Folded) {
    this.text = folded.text;
  }

  from(start: number): void {
    const { text } = this;
    // `vx` is no word inside `devx`.
    if (isLetter(text.charCodeAt(start)) && isLetter(text.charCodeAt(start - 1))) return;
    this.start = start;
    this.step(START, start, PLAINLY);
    const atEdge = START.next(NOTHING_BEFORE);
    if (atEdge && this.isEdge(start, start - 1)) this.step(atEdge, start, PLAINLY);
  }

  /** At `place` the writing breaks off, so the character at `beyond` is no part of the same word. */
  private isEdge(place: number, beyond: number): boolean {
    const code = this.text.charCodeAt(beyond);
    return !(isIdeograph(code) || isAlphanumeric(code)) || this.folded.hadSpaceBefore(place);
  }

  /** Follows every reading of the character at `index`. */
  private step(state: State, index: number, spelling: number): void {
    const { text } = this;
    const point = text.codePointAt(index);
    if (point === undefined) return;
    const code = text.charCodeAt(index);
    const end = index + (point > 0xffff ? 2 : 1);

    let plain = isNotation(code) ? undefined : state.next(code);
    if (point > 0xffff) plain = plain?.next(text.charCodeAt(index + 1));
    if (plain) this.arrive(plain, end, spelling);

    const standIn = STAND_INS.get(point);
    const meant = standIn && state.next(standIn.meaning);
    if (meant) this.arrive(meant, end, Math.max(spelling, standIn.spelling));

    if (!isNumeral(code) || (state === START && isDigit(text.charCodeAt(index - 1)))) return;
    const number = state.next(ANY_NUMBER);
    if (!number) return;
    const last = endOfNumber(text, index);
    this.arrive(number, last, spelling);
    // The word may go on with a numeral of its own: `#一单` in `五十一单`.
    if (last > end && text[last - 1] === '一') this.arrive(number, last - 1, spelling);
  }

  private arrive(state: State, index: number, spelling: number): void {
    const { text } = this;
    if (state.classes.length > 0) this.collect(state, index, spelling);
    const atEdge = state.next(NOTHING_AFTER);
    if (atEdge && this.isEdge(index, index)) this.collect(atEdge, index, spelling);
    this.step(state, index, spelling);

    for (let at = index; at < index + LONGEST_FILLER && isFiller(text.charCodeAt(at)); at++) {
      const isPunctuation = at === index && isPlainSeparator(text.charCodeAt(at));
      this.step(state, at + 1, isPunctuation ? spelling : Math.max(spelling, IN_DISGUISE));
    }
    const afterGap = state.next(ANY_GAP);
    for (let at = index; afterGap && at <= index + LONGEST_GAP; at++) {
      this.step(afterGap, at, spelling);
      if (endsClause(text.charCodeAt(at))) break;
    }
  }

  private collect({ classes }: State, end: number, spelling: number): void {
    const { text, start } = this;
    if (spelling === BY_COMMON_STAND_IN && end - start < LONG_WORD) return;
    if (isLetter(text.charCodeAt(end - 1)) && isLetter(text.charCodeAt(end))) return;
    for (const kind of classes) {
      this.words.push({ start, end, kind, isDisguised: spelling !== PLAINLY });
    }
  }
}

/** Every lexicon word in the text, overlapping ones too, in order of their starts. */
export function findWords(folded: Folded): LexiconWord[] {
  const search = new Search(folded);
  for (let index = 0; index < folded.text.length; index++) search.from(index);
  return search.words;
}
