// The blocks of one card as a column of boxes.
import { BULLET } from '../../note/markdown/body.ts';
import type { Span } from '../../note/markdown/inline.ts';
import type { Block } from './blocks.ts';
import { dot } from './frames/frame.ts';
import { CONTENT, LINE_HEIGHT, TEXT_SIZE } from './geometry.ts';
import type { Look } from './look.ts';
import { box, type Node, paragraph, type Style, words } from './nodes.ts';

type Item = Extract<Block, { kind: 'item' }>;
type Row = Extract<Block, { kind: 'row' }>;

const GAP = { line: 10, paragraph: 40, belowHeading: 26, aboveHeading: 64 };
const PANEL = { flexDirection: 'column', borderRadius: 24 };
const LAST_CHARACTER = /(?<=[\u4E00-\u9FFF])[\u4E00-\u9FFF][。！？…”）]{0,3}$/;
const WORD_JOINER = '\u2060';
const INDENT = 58;
const DEEPEST_INDENT = 3;

function spanStyle(span: Span, { frame, colors, painter }: Look): Style {
  return {
    ...(span.emphasis && { color: colors.accent }),
    ...(span.strong && { fontWeight: 700, ...frame.marked(colors) }),
    ...(span.struck && { textDecoration: 'line-through', color: colors.muted }),
    ...(span.code && {
      fontFamily: painter.monospace,
      fontSize: '0.86em',
      padding: '4px 10px',
      borderRadius: 10,
      backgroundColor: colors.line,
    }),
  };
}

/** The renderer's own `text-wrap: pretty` draws more lines than it measures, so it is not used. */
function withoutLoneLastCharacter(text: string): string {
  return text.replace(LAST_CHARACTER, `${WORD_JOINER}$&`);
}

function styled(spans: Span[], look: Look, style: Style = {}): Node {
  const runs = spans.map((span) => {
    const text = span === spans.at(-1) ? withoutLoneLastCharacter(span.text) : span.text;
    return words(text, spanStyle(span, look));
  });
  return paragraph(style, ...runs);
}

function itemMarker({ marker, indent }: Item, { colors }: Look): Node {
  const color = colors.accent;
  const ring = { border: `4px solid ${color}` };
  if (marker === BULLET) return dot(16, indent > 1 ? ring : { backgroundColor: color });
  if (marker === '☐') return dot(36, { ...ring, borderRadius: 8 });
  if (marker !== '☑') return words(marker, { color, fontWeight: 700 });
  const tick = box({
    width: 12,
    height: 21,
    margin: '5px 12px',
    borderRight: `4px solid ${colors.sheet}`,
    borderBottom: `4px solid ${colors.sheet}`,
    transform: 'rotate(45deg)',
  });
  return box({ width: 36, height: 36, borderRadius: 8, backgroundColor: color }, tick);
}

function item(block: Item, look: Look): Node {
  const paddingLeft = Math.min(Math.floor(block.indent / 2), DEEPEST_INDENT) * INDENT;
  const gutter = { minWidth: INDENT, height: LINE_HEIGHT, paddingRight: 14, flexShrink: 0 };
  const centred = { alignItems: 'center', justifyContent: 'center', paddingTop: 2 };
  // A continued item keeps its marker's room, so that its text stays in line.
  const marker = box(
    { ...gutter, ...centred, opacity: block.continued ? 0 : 1 },
    itemMarker(block, look),
  );
  return box({ paddingLeft }, marker, styled(block.spans, look, { flex: 1 }));
}

function row({ cells, isHeader }: Row, look: Look): Node {
  const { colors, frame } = look;
  const style: Style = isHeader
    ? { ...frame.quote(colors), fontWeight: 700, borderRadius: 16 }
    : { borderBottom: `2px solid ${colors.line}` };
  const columns = cells.map((cell) =>
    box({ flex: 1, minWidth: 0, padding: '18px 20px' }, styled(cell, look, { flex: 1 })),
  );
  return box({ fontSize: 38, lineHeight: '58px', ...style }, ...columns);
}

function blockNode(block: Block, look: Look): Node {
  const { colors, frame } = look;
  if (block.kind === 'item') return item(block, look);
  if (block.kind === 'row') return row(block, look);
  if (block.kind === 'code') return styled(block.spans, look, { minHeight: 54 });
  if (block.kind !== 'heading') return styled(block.spans, look);
  const spans = block.spans.map((span) => ({ ...span, strong: false }));
  if (block.level > 2 || block.quoted) {
    return styled(spans, look, { fontSize: 50, fontWeight: 700, color: colors.accent });
  }
  const large = { fontSize: 58, lineHeight: '84px', fontWeight: 700, flexShrink: 1 };
  return frame.heading(colors, styled(spans, look, large));
}

function panelOf(block: Block): 'quote' | 'code' | 'row' | undefined {
  if (block.quoted) return 'quote';
  return block.kind === 'code' || block.kind === 'row' ? block.kind : undefined;
}

function panelStyle(panel: ReturnType<typeof panelOf>, { frame, colors, painter }: Look): Style {
  if (panel === 'quote') {
    const text = { fontSize: 44, lineHeight: '74px' };
    const edge = { borderLeft: `8px solid ${colors.accent}`, borderRadius: '6px 24px 24px 6px' };
    return { ...PANEL, ...text, ...edge, padding: '28px 39px', ...frame.quote(colors) };
  }
  if (panel !== 'code') return { flexDirection: 'column' };
  const text = { fontFamily: painter.monospace, fontSize: 34, lineHeight: '54px' };
  return { ...PANEL, ...text, padding: '28px 36px', backgroundColor: colors.panel };
}

function gapBetween(above: Block | undefined, below: Block): number {
  if (!above) return 0;
  if (above.kind === 'heading') return GAP.belowHeading;
  if (below.kind === 'heading') return GAP.aboveHeading;
  if (below.spaced || panelOf(above) !== panelOf(below)) return GAP.paragraph;
  return below.kind === 'code' || below.kind === 'row' ? 0 : GAP.line;
}

/** Neighbours in the same quote, code block or table share a panel. */
function panelsOf(blocks: Block[]): Block[][] {
  const panels: Block[][] = [];
  for (const [at, block] of blocks.entries()) {
    const above = blocks[at - 1];
    const joins = above && panelOf(above) === panelOf(block) && (block.quoted || !block.spaced);
    if (joins) panels.at(-1)?.push(block);
    else panels.push([block]);
  }
  return panels;
}

export function column(blocks: Block[], look: Look): Node {
  const gapAbove = (block: Block) => gapBetween(blocks[blocks.indexOf(block) - 1], block);
  const panels = panelsOf(blocks).map(([first, ...rest]) => {
    if (!first) return undefined;
    const below = rest.map((block) =>
      box({ flexDirection: 'column', marginTop: gapAbove(block) }, blockNode(block, look)),
    );
    const style = { ...panelStyle(panelOf(first), look), marginTop: gapAbove(first) };
    return box(style, blockNode(first, look), ...below);
  });
  const text = { fontSize: TEXT_SIZE, lineHeight: `${LINE_HEIGHT}px` };
  return box({ flexDirection: 'column', width: CONTENT.width, ...text }, ...panels);
}
