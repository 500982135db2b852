import { cardErrors } from '../../system/errors/cards.ts';
import { COVER } from './geometry.ts';
import type { Look } from './look.ts';
import { box, type Node, paragraph, words } from './nodes.ts';
import { titleLines } from './title-lines.ts';

export interface CoverText {
  title: string;
  subtitle?: string;
  tags: string[];
}

const LARGEST = 220;
const SMALLEST = 24;
/** A title that would have to be smaller than this to keep its lines is wrapped instead. */
const WRAPPED = 84;
const LONGEST_MARKED = 24;
const MOST_TAGS = 3;
const LONGEST_TAG = 16;

/** The tags that a cover has room for. */
export const coverTags = (tags: string[]) =>
  tags.filter((tag) => tag.length <= LONGEST_TAG).slice(0, MOST_TAGS);

async function sizeThatKeeps(lines: string[], { painter }: Look): Promise<number> {
  const style = { fontSize: LARGEST, fontWeight: 700, whiteSpace: 'pre', flexShrink: 0 };
  const sample = box({ alignItems: 'flex-start' }, ...lines.map((line) => words(line, style)));
  const { children } = await painter.measure(sample, COVER.width);
  const widest = Math.max(COVER.width, ...children.map(({ width }) => width + 2));
  return Math.floor((LARGEST * COVER.width) / widest);
}

function coverAt(fontSize: number, lines: string[], text: CoverText, look: Look): Node {
  const { frame, colors } = look;
  const title = lines.map((line, at) =>
    paragraph(
      { fontSize, fontWeight: 700, lineHeight: 1.34 },
      words(
        line,
        at === lines.length - 1 && line.length <= LONGEST_MARKED ? frame.marked(colors) : {},
      ),
    ),
  );
  const subtitle = { marginTop: 44, fontSize: 52, lineHeight: 1.5, color: colors.muted };
  const pill = { padding: '10px 32px 14px', borderRadius: 48, ...frame.tag(colors) };
  const tags = coverTags(text.tags).map((tag) => box(pill, words(`#${tag}`)));
  return box(
    { flexDirection: 'column', width: COVER.width },
    ...title,
    !!text.subtitle && paragraph(subtitle, words(text.subtitle)),
    tags.length > 0 && box({ marginTop: 72, gap: 20, flexWrap: 'wrap', fontSize: 40 }, ...tags),
  );
}

/** The title as large as will fit, with what goes below it. */
export async function coverColumn(text: CoverText, look: Look): Promise<Node> {
  const lines = titleLines(text.title, text.tags);
  for (
    let size = Math.max(await sizeThatKeeps(lines, look), WRAPPED);
    size >= SMALLEST;
    size -= 6
  ) {
    const cover = coverAt(size, lines, text, look);
    const { height } = await look.painter.measure(cover, COVER.width);
    if (height <= COVER.height) return cover;
  }
  throw cardErrors.COVER_OVERFULL();
}
