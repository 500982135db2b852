// Long numbers: what can be dialled, added or used to identify someone.
import { isAlphanumeric, isFiller } from './characters.ts';
import type { Span } from './span.ts';

export type NumberShape = 'mobile' | 'landline' | 'identity_number' | 'bank_card' | 'long_number';

const DIGIT_SPELLINGS = [
  '零〇洞o',
  '一壹幺',
  '二贰两',
  '三叁',
  '四肆',
  '五伍',
  '六陆',
  '七柒',
  '八捌',
  '九玖',
];
const LONGEST_BREAK = 5;
const MOST_DIGITS = 19;
const FEWEST_DIGITS = 6;
const DIGIT = `[0-9${DIGIT_SPELLINGS.join('').replace('o', '')}]`;
/** The letter o is a zero only among digits. */
const DIGITS = new RegExp(`${DIGIT}(?:${DIGIT}|o{1,3}(?![a-z])){0,${MOST_DIGITS}}`, 'g');
/** Most texts have no such stretch, and need no closer look. */
const ENOUGH_DIGITS = new RegExp(
  `(?:${DIGIT}[^0-9a-np-z\\u4e00-\\u9fff]{0,${LONGEST_BREAK}}){${FEWEST_DIGITS - 1}}`,
);
const UNIT_AFTER = /^(?:[元块万亿个人次步条米年字分秒%]|\.\d|k[mg]|粉|赞)/;
const IDENTITY_NUMBER = /^[1-8]\d{5}(?:19|20)\d\d(?:0[1-9]|1[0-2])(?:[0-2]\d|3[01])\d{3}[\dx]$/;

/** Digits that follow one another with nothing between them. */
interface Group extends Span {
  digits: string;
}

function findGroups(text: string): Group[] {
  return [...text.matchAll(DIGITS)].map(({ 0: written, index }) => ({
    start: index,
    end: index + written.length,
    digits: written.replace(/\D/g, (spelling) =>
      String(DIGIT_SPELLINGS.findIndex((spellings) => spellings.includes(spelling))),
    ),
  }));
}

function passesLuhn(digits: string): boolean {
  const weighted = [...digits].reverse().map((digit, place) => Number(digit) * (1 + (place % 2)));
  return weighted.reduce((sum, value) => sum + (value > 9 ? value - 9 : value), 0) % 10 === 0;
}

/** Prices, sizes, dates and times also come in groups: `155/160/165/17`, `13:00-14:30`. */
function isGroupedLikeNumber(text: string, groups: Group[]): boolean {
  const written = text.slice(groups[0]?.start, groups.at(-1)?.end);
  if (/[:¥$%~]/.test(written)) return false;
  const sizes = groups.map(({ digits }) => digits.length).join('');
  return !/[,./、]/.test(written) || /^(?:2?344|443|1+)$/.test(sizes);
}

function shapeOf(text: string, groups: Group[], digits: string): NumberShape | undefined {
  const end = groups.at(-1)?.end ?? 0;
  if (UNIT_AFTER.test(text.slice(end, end + 2)) || !isGroupedLikeNumber(text, groups))
    return undefined;
  if (IDENTITY_NUMBER.test(text[end] === 'x' ? `${digits}x` : digits)) return 'identity_number';
  if (/^(?:86)?1[3-9]\d{9}$/.test(digits)) return 'mobile';
  if (/^(?:62|4|5[1-5])/.test(digits) && digits.length >= 16 && passesLuhn(digits))
    return 'bank_card';
  if (/^(?:0[1-9]\d{8,10}|[48]00\d{7})$/.test(digits)) return 'landline';
  const isDate = /^(?:19|20)\d\d[01]\d[0-3]\d$/.test(digits);
  const isEvenlyBroken = groups.length === 1 || digits.length >= 8;
  return digits.length <= 12 && isEvenlyBroken && !isDate ? 'long_number' : undefined;
}

function isBreak(text: string, start: number, end: number): boolean {
  if (end - start > LONGEST_BREAK) return false;
  for (let index = start; index < end; index++) {
    if (!isFiller(text.charCodeAt(index)) && text[index] !== ',') return false;
  }
  return true;
}

type ShapedNumber = Span & { shape: NumberShape };

/** The longest number that begins with this group. Any known shape beats a mere long number. */
function numberFrom(text: string, groups: Group[], first: number): ShapedNumber | undefined {
  let best: ShapedNumber | undefined;
  let digits = '';
  const start = groups[first]?.start ?? 0;
  for (let last = first, end = start; ; last++) {
    const group = groups[last];
    if (!group || !isBreak(text, end, group.start)) return best;
    digits += group.digits;
    end = group.end;
    if (digits.length > MOST_DIGITS) return best;
    if (digits.length < FEWEST_DIGITS) continue;
    const shape = shapeOf(text, groups.slice(first, last + 1), digits);
    if (!shape || (shape === 'long_number' && best && best.shape !== shape)) continue;
    best = { shape, start, end: shape === 'identity_number' && text[end] === 'x' ? end + 1 : end };
  }
}

/** Numbers in folded text, whether in digits or Chinese numerals, whole or broken up. */
export function findNumbers(text: string): ShapedNumber[] {
  if (!ENOUGH_DIGITS.test(text)) return [];
  const groups = findGroups(text);
  const numbers: ShapedNumber[] = [];
  let takenUpTo = 0;
  groups.forEach(({ start }, index) => {
    const isTailOfRun = groups[index - 1]?.end === start;
    const isFraction = text[start - 1] === '.' && isAlphanumeric(text.charCodeAt(start - 2));
    const number =
      start < takenUpTo || isTailOfRun || isFraction ? undefined : numberFrom(text, groups, index);
    if (!number) return;
    numbers.push(number);
    if (number.shape !== 'long_number') takenUpTo = number.end;
  });
  return numbers;
}
