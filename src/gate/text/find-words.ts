// One pass over folded text finds every word of every lexicon. Each step is bounded, by the
// longest word and the limits below, so the pass is linear whatever the text.
import { endsClause, isDigit, isFiller, isLetter, oneOf } from './characters.ts';
import type { Span } from './span.ts';
import { wordList } from './word-list.ts';
import { type Branch, WORD_TREE, type WordClass } from './word-tree.ts';

interface LexiconWord extends Span {
  kind: WordClass;
  /** Written with a stand-in character, or broken up by symbols. */
  isDisguised: boolean;
}

const ANY_NUMBER = 0x23; // #
const ANY_GAP = 0x2a; // *
const LONGEST_NUMBER = 12;
const LONGEST_GAP = 4;
const LONGEST_FILLER = 6;
/** Common characters stand in for others only in words this long; shorter ones match by chance. */
const LONG_WORD = 4;

const isChineseNumeral = oneOf('一二两三四五六七八九十百千万几半壹贰叁肆伍陆柒捌玖拾佰仟');
const joinsDigits = oneOf('.-~到至');
const isMagnitude = oneOf('kwqo多');
const isNumeral = (code: number) => isDigit(code) || isChineseNumeral(code);

function standIns(list: 'stand-ins.rare' | 'stand-ins.common'): Map<number, number> {
  const meanings = new Map<number, number>();
  for (const group of wordList(list)) {
    for (const standIn of group.slice(2)) {
      meanings.set(standIn.codePointAt(0) ?? 0, group.charCodeAt(0));
    }
  }
  return meanings;
}

const RARE_STAND_INS = standIns('stand-ins.rare');
const COMMON_STAND_INS = standIns('stand-ins.common');

/** How a word has been spelt so far. */
const PLAINLY = 0;
const IN_DISGUISE = 1;
const BY_COMMON_STAND_IN = 2;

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

  constructor(private readonly text: string) {}

  from(start: number): void {
    const { text } = this;
    // `vx` is no word inside `devx`.
    if (isLetter(text.charCodeAt(start)) && isLetter(text.charCodeAt(start - 1))) return;
    this.start = start;
    this.step(WORD_TREE, start, PLAINLY);
  }

  /** Follows every reading of the character at `index`. */
  private step(branch: Branch, index: number, spelling: number): void {
    const { text } = this;
    const point = text.codePointAt(index);
    if (point === undefined) return;
    const code = text.charCodeAt(index);
    const end = index + (point > 0xffff ? 2 : 1);

    let plain = code === ANY_NUMBER || code === ANY_GAP ? undefined : branch.next(code);
    if (point > 0xffff) plain = plain?.next(text.charCodeAt(index + 1));
    if (plain) this.arrive(plain, end, spelling);
    const rare = branch.next(RARE_STAND_INS.get(point) ?? 0);
    if (rare) this.arrive(rare, end, Math.max(spelling, IN_DISGUISE));
    const common = branch.next(COMMON_STAND_INS.get(point) ?? 0);
    if (common) this.arrive(common, end, BY_COMMON_STAND_IN);

    if (!isNumeral(code) || (branch.depth === 0 && isDigit(text.charCodeAt(index - 1)))) return;
    const number = branch.next(ANY_NUMBER);
    if (!number) return;
    // Each shorter reading too, since the word may go on with a numeral: `#一单` in `五十一单`.
    const last = endOfNumber(text, index);
    for (let stop = end; stop <= last; stop++) {
      if (stop === last || text[stop] === '一') this.arrive(number, stop, spelling);
    }
  }

  private arrive(branch: Branch, index: number, spelling: number): void {
    const { text } = this;
    this.collect(branch, index, spelling);
    this.step(branch, index, spelling);

    for (let at = index; at < index + LONGEST_FILLER && isFiller(text.charCodeAt(at)); at++) {
      const isPunctuation = ' :'.includes(text.charAt(at)) && at === index;
      this.step(branch, at + 1, isPunctuation ? spelling : Math.max(spelling, IN_DISGUISE));
    }
    const afterGap = branch.next(ANY_GAP);
    for (let at = index; afterGap && at <= index + LONGEST_GAP; at++) {
      this.step(afterGap, at, spelling);
      if (endsClause(text.charCodeAt(at))) break;
    }
  }

  private collect(branch: Branch, end: number, spelling: number): void {
    const { text, start } = this;
    const classes = branch.classes();
    if (classes.length === 0) return;
    if (spelling === BY_COMMON_STAND_IN && branch.depth < LONG_WORD) return;
    if (isLetter(text.charCodeAt(end - 1)) && isLetter(text.charCodeAt(end))) return;
    for (const kind of classes) {
      this.words.push({ start, end, kind, isDisguised: spelling !== PLAINLY });
    }
  }
}

/** Every lexicon word in the text, overlapping ones too, in order of their starts. */
export function findWords(text: string): LexiconWord[] {
  const search = new Search(text);
  for (let index = 0; index < text.length; index++) search.from(index);
  return search.words;
}
