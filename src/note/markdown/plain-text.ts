import type { BodyLine } from './body.ts';
import type { Excerpt } from './excerpt.ts';

export interface PlainText {
  text: string;
  /** The offset in the file of the character at `index` in `text`. */
  offsetOf(index: number): number | undefined;
}

const STRIKE = '~~';

/** Plain text cannot strike words out, and without the marks they would read as meant. */
function piecesOf(line: BodyLine): Excerpt[] {
  const pieces = line.spans.flatMap((span, at) => {
    const opens = span.struck && !line.spans[at - 1]?.struck;
    const closes = span.struck && !line.spans[at + 1]?.struck;
    return [
      ...(opens ? [{ text: STRIKE, offset: span.offset - STRIKE.length }] : []),
      span,
      ...(closes ? [{ text: STRIKE, offset: span.offset + span.text.length }] : []),
    ];
  });
  if (line.kind !== 'item') return pieces;
  return [{ text: `${' '.repeat(line.indent)}${line.marker} `, offset: line.offset }, ...pieces];
}

/** The lines as the site will show them, where there is no formatting. */
export function plainText(lines: BodyLine[]): PlainText {
  const placed: { start: number; offset: number }[] = [];
  let text = '';
  for (const [index, line] of lines.entries()) {
    if (index > 0) text += '\n';
    for (const piece of piecesOf(line)) {
      placed.push({ start: text.length, offset: piece.offset });
      text += piece.text;
    }
  }
  return {
    text,
    offsetOf(index) {
      const piece = placed.findLast(({ start }) => start <= index);
      return piece && piece.offset + index - piece.start;
    },
  };
}
