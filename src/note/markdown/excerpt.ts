/** Text taken from a file, with the offset at which it starts there. */
export interface Excerpt {
  text: string;
  offset: number;
}

export function slice({ text, offset }: Excerpt, start: number, end?: number): Excerpt {
  return { text: text.slice(start, end), offset: offset + start };
}

export function trim(excerpt: Excerpt): Excerpt {
  const { text } = excerpt;
  const start = text.length - text.trimStart().length;
  return slice(excerpt, start, start + text.trim().length);
}

/** `separator` must be global, and never match nothing. */
export function split(excerpt: Excerpt, separator: RegExp): Excerpt[] {
  const parts: Excerpt[] = [];
  let start = 0;
  for (const match of excerpt.text.matchAll(separator)) {
    parts.push(slice(excerpt, start, match.index));
    start = match.index + match[0].length;
  }
  return [...parts, slice(excerpt, start)];
}

export const linesOf = (excerpt: Excerpt) => split(excerpt, /\n/g);

/** Lines that follow each other in the file, as one excerpt. */
export function joinLines(lines: Excerpt[]): Excerpt {
  return { text: lines.map((line) => line.text).join('\n'), offset: lines[0]?.offset ?? 0 };
}

/** Quotes, escapes and indentation are all that can stand between two characters of a value. */
const FARTHEST_SKIP = 200;

/** Where character `index` of an excerpt stands in the file, though YAML has unquoted it. */
export function offsetInFile(file: string, { text, offset }: Excerpt, index: number): number {
  let [found, next] = [offset, offset];
  for (let at = 0; at <= index && at < text.length; at++) {
    const skip = file.slice(next, next + FARTHEST_SKIP).indexOf(text.charAt(at));
    const isFoldedBreak = text.charAt(at).trim() === '' && skip !== 0;
    if (skip < 0 || isFoldedBreak) continue;
    found = next + skip;
    next = found + 1;
  }
  return found;
}
