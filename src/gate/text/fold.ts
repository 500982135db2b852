import { isAlphanumeric } from './characters.ts';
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

/** Folded UTF-16 units, each with the stretch of source that it came from. */
class Units implements Folded {
  text = '';
  private readonly codes: number[] = [];
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly afterDroppedSpace = new Set<number>();

  constructor(private readonly source: string) {
    this.foldCharacters();
    if (this.codes.includes(SPACE)) this.dropNeedlessSpaces();
    for (let index = 0; index < this.codes.length; index += CHUNK) {
      this.text += String.fromCharCode.apply(null, this.codes.slice(index, index + CHUNK));
    }
  }

  sourceSpan(start: number, end: number): Span {
    const from = this.starts[start] ?? this.source.length;
    return { start: from, end: end > start ? (this.ends[end - 1] ?? this.source.length) : from };
  }

  hadSpaceBefore(index: number): boolean {
    return this.afterDroppedSpace.has(index);
  }

  private foldCharacters(): void {
    const { source, ends } = this;
    for (let start = 0, end; start < source.length; start = end) {
      const code = source.codePointAt(start) ?? 0;
      end = start + (code > 0xffff ? 2 : 1);
      const unit = foldedUnit(code);
      if (unit !== 0) {
        this.add(unit, start, end);
        continue;
      }
      const folded = foldCharacter(code);
      // An invisible character goes with the one before it, so that a quote keeps a keycap whole.
      if (folded === '' && ends.length > 0) ends[ends.length - 1] = end;
      for (let index = 0; index < folded.length; index++)
        this.add(folded.charCodeAt(index), start, end);
    }
  }

  private add(unit: number, start: number, end: number): void {
    if (unit === SPACE && this.codes.at(-1) === SPACE) return;
    this.codes.push(unit);
    this.starts.push(start);
    this.ends.push(end);
  }

  private dropNeedlessSpaces(): void {
    const { codes, starts, ends } = this;
    const before = codes.slice();
    let kept = 0;
    for (let index = 0; index < before.length; index++) {
      const code = before[index] ?? SPACE;
      if (code === SPACE && !isNeededSpace(before, index)) {
        this.afterDroppedSpace.add(kept);
        continue;
      }
      codes[kept] = code;
      starts[kept] = starts[index] ?? 0;
      ends[kept++] = ends[index] ?? 0;
    }
    codes.length = starts.length = ends.length = kept;
  }
}

/** A space counts only between ASCII words, and not in one that is s p e l t out. */
function isNeededSpace(codes: number[], index: number): boolean {
  const at = (step: number) => codes[index + step] ?? LINE_BREAK;
  const isAscii = (code: number) => code < 0x80 && code !== LINE_BREAK;
  if (!isAscii(at(-1)) || !isAscii(at(1))) return false;
  const standsAlone = (side: number) => isAlphanumeric(at(side)) && !isAlphanumeric(at(side * 2));
  return !(standsAlone(-1) && standsAlone(1));
}

/** One spelling for the many ways to write the same words, and the way back to what was written. */
export function fold(source: string): Folded {
  return new Units(source);
}
