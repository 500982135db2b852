import { codeAt, isAlphanumeric } from './characters.ts';
import { foldCharacter, foldedUnit } from './fold-character.ts';
import type { Span } from './span.ts';

export interface Folded {
  /** Lower case, half width and simplified, with nothing invisible and no needless space. */
  text: string;
  /** What was written for a stretch of the folded text. */
  sourceSpan(start: number, end: number): Span;
  /** Whether folding dropped a space that the writer put before this place. */
  hadSpaceBefore(index: number): boolean;
}

const SPACE = 0x20;
const LINE_BREAK = 0x0a;
const CHUNK = 4096;

/** For each folded unit, the stretch of source that it came from. */
interface Origins {
  starts: number[];
  ends: number[];
}

/** The folded UTF-16 units, with every run of spaces made one. */
function foldUnits(source: string, origins?: Origins): number[] {
  const codes: number[] = [];
  let previous = 0;
  const add = (unit: number, start: number, end: number) => {
    if (unit === SPACE && previous === SPACE) return;
    codes.push((previous = unit));
    origins?.starts.push(start);
    origins?.ends.push(end);
  };
  for (let start = 0, end; start < source.length; start = end) {
    const code = source.codePointAt(start) ?? 0;
    end = start + (code > 0xffff ? 2 : 1);
    const unit = foldedUnit(code);
    if (unit !== 0) {
      add(unit, start, end);
      continue;
    }
    const folded = foldCharacter(code);
    // An invisible character goes with the one before it, so that a quote keeps a keycap whole.
    if (folded === '' && origins?.ends.length) origins.ends[origins.ends.length - 1] = end;
    for (let index = 0; index < folded.length; index++) add(folded.charCodeAt(index), start, end);
  }
  return codes;
}

function textOf(codes: number[]): string {
  if (codes.length <= CHUNK) return String.fromCharCode.apply(null, codes);
  let text = '';
  for (let index = 0; index < codes.length; index += CHUNK) {
    text += String.fromCharCode.apply(null, codes.slice(index, index + CHUNK));
  }
  return text;
}

class FoldedText implements Folded {
  readonly text: string;
  /** Places in the units as they were before any space was dropped. */
  private readonly droppedSpaces = new Set<number>();
  private readonly afterDroppedSpace = new Set<number>();
  private origins?: Origins;

  constructor(private readonly source: string) {
    const spaced = textOf(foldUnits(source));
    this.text = spaced.replaceAll(' ', (space, index: number) => {
      if (isNeededSpace(spaced, index)) return space;
      this.afterDroppedSpace.add(index - this.droppedSpaces.size);
      this.droppedSpaces.add(index);
      return '';
    });
  }

  sourceSpan(start: number, end: number): Span {
    const { starts, ends } = (this.origins ??= this.traceOrigins());
    const from = starts[start] ?? this.source.length;
    return { start: from, end: end > start ? (ends[end - 1] ?? this.source.length) : from };
  }

  hadSpaceBefore(index: number): boolean {
    return this.afterDroppedSpace.has(index);
  }

  /** Most texts are never quoted, so the way back is found only when it is asked for. */
  private traceOrigins(): Origins {
    const origins: Origins = { starts: [], ends: [] };
    foldUnits(this.source, origins);
    const isKept = (_: number, index: number) => !this.droppedSpaces.has(index);
    return { starts: origins.starts.filter(isKept), ends: origins.ends.filter(isKept) };
  }
}

/** A space counts only between ASCII words, and not in one that is s p e l t out. */
function isNeededSpace(text: string, index: number): boolean {
  const at = (step: number) => codeAt(text, index + step) || LINE_BREAK;
  const isAscii = (code: number) => code < 0x80 && code !== LINE_BREAK;
  if (!isAscii(at(-1)) || !isAscii(at(1))) return false;
  const standsAlone = (side: number) => isAlphanumeric(at(side)) && !isAlphanumeric(at(side * 2));
  return !(standsAlone(-1) && standsAlone(1));
}

/** One spelling for the many ways to write the same words, and the way back to what was written. */
export function fold(source: string): Folded {
  return new FoldedText(source);
}
