import { SIMPLIFIED, TRADITIONAL } from '#generated/traditional.ts';
import { isIdeograph } from './characters.ts';

type Range = readonly [first: number, last: number];

/** Ranges and not \p{…} classes, which take milliseconds to compile. */
const INVISIBLE: Range[] = [
  [0x00, 0x08], // controls
  [0x0e, 0x1f],
  [0x7f, 0x9f],
  [0xad, 0xad], // soft hyphen
  [0x300, 0x36f], // accents and strokes that sit on the character before
  [0x483, 0x489],
  [0x61c, 0x61c],
  [0x115f, 0x1160], // blank Hangul and Khmer letters
  [0x17b4, 0x17b5],
  [0x180b, 0x180f],
  [0x1ab0, 0x1aff],
  [0x1dc0, 0x1dff],
  [0x200b, 0x200f], // zero widths and marks of direction
  [0x202a, 0x202e],
  [0x2060, 0x206f],
  [0x20d0, 0x20ff], // the keycap, and other enclosing marks
  [0x2800, 0x2800], // blank braille
  [0x3164, 0x3164],
  [0xfe00, 0xfe0f], // variation selectors
  [0xfe20, 0xfe2f],
  [0xfeff, 0xfeff],
  [0xffa0, 0xffa0],
  [0xe0000, 0xe01ef], // tags, and more variation selectors
];

/** Enclosed digits that NFKC leaves alone. Each range counts from one. */
const ENCLOSED_NUMBERS: Range[] = [
  [0x24f5, 0x24fe],
  [0x2776, 0x277f],
  [0x2780, 0x2789],
  [0x278a, 0x2793],
];

/** The same for letters. Each range runs from a to z. */
const ENCLOSED_LETTERS: Range[] = [
  [0x1f150, 0x1f169],
  [0x1f170, 0x1f189],
];

/** What each plain form is imitated with: Cyrillic, Greek, small capitals and symbols. */
const LOOK_ALIKES = {
  a: 'аαɑᴀ',
  b: 'вβьʙ',
  c: 'сςᴄ',
  d: 'ԁᴅ',
  e: 'еεᴇ',
  f: 'ꜰ',
  g: 'ɡɢ',
  h: 'нһʜ',
  i: 'іιıɪ',
  j: 'јᴊ',
  k: 'кκᴋ',
  l: 'ӏʟ',
  m: 'мᴍ',
  n: 'пηɴ',
  o: 'оοσøᴏ',
  p: 'рρᴘ',
  q: 'ԛǫ',
  r: 'гʀ',
  s: 'ѕꜱ',
  t: 'тτᴛ',
  u: 'υᴜ',
  v: 'ѵνᴠ∨',
  w: 'ԝωшᴡ',
  x: 'хχ',
  y: 'уγʏ',
  z: 'ζᴢ',
  0: '⓿',
  10: '🔟',
  '+': '➕✚',
  '-': '➖‐‑–−',
  '\n': '\r\v\f\u2028\u2029',
  ' ': '\t',
};

const IMITATIONS = Object.values(LOOK_ALIKES).join('');

function rangeOf(ranges: Range[], code: number): Range | undefined {
  return ranges.find((range) => code >= range[0] && code <= range[1]);
}

function foldAfresh(code: number): string {
  const character = String.fromCodePoint(code);
  if (isIdeograph(code)) return SIMPLIFIED[TRADITIONAL.indexOf(character)] ?? character;
  if (code >= 0x20 && code < 0x7f) return character.toLowerCase();
  if (IMITATIONS.includes(character)) {
    const plain = Object.entries(LOOK_ALIKES).find(([, forms]) => [...forms].includes(character));
    if (plain) return plain[0];
  }
  if (rangeOf(INVISIBLE, code)) return '';
  const numbers = rangeOf(ENCLOSED_NUMBERS, code);
  if (numbers) return String(code - numbers[0] + 1);
  const letters = rangeOf(ENCLOSED_LETTERS, code);
  if (letters) return String.fromCharCode(0x61 + code - letters[0]);
  // Decomposing parts an accent from its letter, but would also take kana and Hangul apart.
  const simpler = character.normalize(code < 0x2000 && code >> 8 !== 0x11 ? 'NFKD' : 'NFKC');
  const lowered = simpler.toLowerCase();
  if (lowered === character) return character;
  return [...lowered].map((part) => foldCharacter(part.codePointAt(0) ?? 0)).join('');
}

const known = new Map<number, string>();

/** The plain form of one code point: no character, one, or a few. */
export function foldCharacter(code: number): string {
  let folded = known.get(code);
  if (folded === undefined) known.set(code, (folded = foldAfresh(code)));
  return folded;
}

const knownUnits = new Uint16Array(0x10000);

/** The quick way, for nearly all of a text: the one unit that a character folds to, or else 0. */
export function foldedUnit(code: number): number {
  if (code > 0xffff) return 0;
  if (knownUnits[code] === 0) {
    const folded = foldCharacter(code);
    if (folded.length === 1) knownUnits[code] = folded.charCodeAt(0);
  }
  return knownUnits[code] ?? 0;
}
