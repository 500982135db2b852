// Names are the only text that leaves a recording: keys, parameters and path segments. A site may
// put an id, a token or a person's name in any of those places, so each has to earn its way out.
import { isRecord } from '../../system/json.ts';
import { jsonIn } from './bodies.ts';
import { Variety } from './variety.ts';
import { API_WORDS, isWord } from './vocabulary.ts';

const LONGEST_NAME = 48;
const MOST_WORDS = 6;
export const MAX_DEPTH = 16;
const NAME = /^_{0,2}[a-z][a-z_-]*(\d{1,2}[a-z_-]*)?$/i;
/** A map keyed by id may hold very many keys. */
const MOST_REMEMBERED = 10_000;
const NAMES_IN_TEXT = /[\w-]+/g;
/** The value of such a key is the site's own word, and may well name a path or a field too. */
const SITE_CHOICE = /(type|kind|status|sort|sort_?by|order|order_?by|tab|mode|metric|scene)$/i;
/** v2, top10, 7d: a longer number may be anybody's. */
const SMALL_NUMBER = /\d{1,2}(?![a-z]{2})/;

export function wordsOf(name: string): string[] {
  const spaced = name.replace(SMALL_NUMBER, '_').replace(/([a-z])([A-Z])/g, '$1_$2');
  return spaced.toLowerCase().split(/[_-]/).filter(Boolean);
}

function readsAsWords(name: string): boolean {
  if (name.length > LONGEST_NAME || !NAME.test(name)) return false;
  const words = wordsOf(name);
  // Mixed case splits a short random token into letters and two-letter words.
  const scraps = words.filter((word) => word.length < 3 && !API_WORDS.has(word));
  const isVersion = /^v\d{1,2}$/.test(name);
  return (
    isVersion ||
    (words.length <= MOST_WORDS &&
      scraps.length <= 1 &&
      (words.length > scraps.length || name.length === 1) &&
      words.every((word) => isWord(word) || /^[a-z]$/.test(word)))
  );
}

export class NameFilter {
  readonly variety = new Variety();
  readonly #kept: Set<string>;
  readonly #values = new Set<string>();
  readonly #verdicts = new Map<string, boolean>();

  /** `kept` are names that a person has vouched for. */
  constructor(kept: string[]) {
    this.#kept = new Set(kept);
  }

  /** A creator may be called "sunny". A word that is a value anywhere is a name nowhere. */
  noteValues(value: unknown, depth = 0): void {
    if (depth > MAX_DEPTH) return;
    if (typeof value === 'string') {
      const nested = jsonIn(value);
      if (nested) this.noteValues(nested, depth + 1);
      else if (readsAsWords(value)) this.#values.add(value.toLowerCase());
    } else if (Array.isArray(value)) {
      for (const item of value) this.noteValues(item, depth + 1);
    } else if (isRecord(value)) {
      for (const key of Object.keys(value)) {
        const item = value[key];
        this.variety.countKey(key);
        if (typeof item !== 'string' || !SITE_CHOICE.test(key)) this.noteValues(item, depth + 1);
      }
    }
  }

  /** For a header, which may hold several values: `a=sunny; b=1`, `Bearer sunny`. */
  noteHeader(value: string): void {
    const parts = value.split(';').map((part) => part.slice(part.indexOf('=') + 1));
    if (!/^(https?:|\/|[\w-]+\/[\w*])/.test(value))
      this.noteValues(parts.join(' ').match(NAMES_IN_TEXT));
  }

  /** Ask only once every value is noted. */
  allows(name: string): boolean {
    const verdict = this.#verdicts.get(name) ?? this.#judge(name);
    if (this.#verdicts.size < MOST_REMEMBERED) this.#verdicts.set(name, verdict);
    return verdict;
  }

  /** At least this many different names were held back. They are counted, never shown. */
  get withheld(): number {
    return [...this.#verdicts.values()].filter((verdict) => !verdict).length;
  }

  #judge(name: string): boolean {
    if (name === '__proto__') return false;
    if (this.#kept.has(name)) return true;
    if (!readsAsWords(name)) return false;
    const isCommon = wordsOf(name).every((word) => API_WORDS.has(word));
    return isCommon || !this.#values.has(name.toLowerCase());
  }
}
