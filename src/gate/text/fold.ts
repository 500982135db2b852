import { isAlphanumeric } from './characters.ts';
import { foldCharacter } from './fold-character.ts';
import type { Span } from './span.ts';

export interface Folded {
  /** Lower case, half width and simplified, with nothing invisible and no needless space. */
  text: string;
  /** What was written for a stretch of the folded text. */
  sourceSpan(start: number, end: number): Span;
  /** Whether the writer put a space before this place, though folding may have dropped it. */
  hadSpaceBefore(index: number): boolean;
}

const SPACE = 0x20;
const LINE_BREAK = 0x0a;
const CHUNK = 4096;

/** Folded UTF-16 units, each with the stretch of source that it came from. */
interface Units {
  codes: number[];
  starts: number[];
  ends: number[];
}

function foldCharacters(source: string): Units {
  const units: Units = { codes: [], starts: [], ends: [] };
  const { codes, starts, ends } = units;
  for (let start = 0, end; start < source.length; start = end) {
    const code = source.codePointAt(start) ?? 0;
    end = start + (code > 0xffff ? 2 : 1);
    const folded = foldCharacter(code);
    // An invisible character goes with the one before it, so that a quote keeps a keycap whole.
    if (folded === '' && ends.length > 0) ends[ends.length - 1] = end;
    for (let index = 0; index < folded.length; index++) {
      const unit = folded.charCodeAt(index);
      if (unit === SPACE && codes[codes.length - 1] === SPACE) continue;
      codes.push(unit);
      starts.push(start);
      ends.push(end);
    }
  }
  return units;
}

/** A space counts only between ASCII words, and not in one that is s p e l t out. */
function isNeededSpace(codes: number[], index: number): boolean {
  const at = (step: number) => codes[index + step] ?? NaN;
  const isAscii = (code: number) => code < 0x80 && code !== LINE_BREAK;
  if (!isAscii(at(-1)) || !isAscii(at(1))) return false;
  const standsAlone = (side: number) => isAlphanumeric(at(side)) && !isAlphanumeric(at(side * 2));
  return !(standsAlone(-1) && standsAlone(1));
}

function textOf(codes: number[]): string {
  let text = '';
  for (let index = 0; index < codes.length; index += CHUNK) {
    text += String.fromCharCode(...codes.slice(index, index + CHUNK));
  }
  return text;
}

/** One spelling for the many ways to write the same words, and the way back to what was written. */
export function fold(source: string): Folded {
  const { codes, starts, ends } = foldCharacters(source);
  const kept: number[] = [];
  const keptCodes: number[] = [];
  for (let index = 0; index < codes.length; index++) {
    const code = codes[index] ?? SPACE;
    if (code === SPACE && !isNeededSpace(codes, index)) continue;
    kept.push(index);
    keptCodes.push(code);
  }
  const unitAt = (index: number) => kept[index] ?? -1;
  return {
    text: textOf(keptCodes),
    sourceSpan(start, end) {
      const from = starts[unitAt(start)] ?? source.length;
      return { start: from, end: end > start ? (ends[unitAt(end - 1)] ?? source.length) : from };
    },
    hadSpaceBefore: (index) => codes[unitAt(index) - 1] === SPACE,
  };
}
