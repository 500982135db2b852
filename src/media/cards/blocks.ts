import type { BodyLine } from '../../note/markdown/body.ts';
import { slice } from '../../note/markdown/excerpt.ts';
import type { Span } from '../../note/markdown/inline.ts';

/** A line of the note, or the part of one that is on a card. */
export type Block = BodyLine & {
  /** A blank line stands before it. */
  spaced: boolean;
  /** It began on the card before. */
  continued?: boolean;
};

/** More columns than this would be two or three characters wide. */
const MOST_COLUMNS = 5;

export const textOf = (block: Pick<Block, 'spans'>) => block.spans.map(({ text }) => text).join('');

const asText = (block: Block): Block => (block.kind === 'row' ? { ...block, kind: 'text' } : block);

export function blocksOf(lines: BodyLine[]): Block[] {
  return lines.flatMap((line, at) => {
    if (line.kind === 'blank') return [];
    const block = { ...line, spaced: lines[at - 1]?.kind === 'blank' };
    return line.kind === 'row' && line.cells.length > MOST_COLUMNS ? asText(block) : block;
  });
}

/** The block with only the text from `start` to `end`. */
export function cut(block: Block, start: number, end = Infinity): Block {
  const spans: Span[] = [];
  let at = 0;
  for (const span of block.spans) {
    const part = slice(span, Math.max(0, start - at), Math.max(0, end - at));
    if (part.text !== '') spans.push({ ...span, ...part });
    at += span.text.length;
  }
  return { ...asText(block), spans, continued: block.continued || start > 0 };
}
