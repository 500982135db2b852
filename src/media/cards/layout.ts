import type { BodyLine } from '../../note/markdown/body.ts';
import { cardErrors } from '../../system/errors/cards.ts';
import { type Block, blocksOf, textOf } from './blocks.ts';
import { column } from './column.ts';
import { coverColumn, coverTags, type CoverText } from './cover.ts';
import { placed } from './frames/frame.ts';
import { CARD, CONTENT, COVER } from './geometry.ts';
import type { Look } from './look.ts';
import { box, type Node, words } from './nodes.ts';
import { paginate } from './paginate.ts';

export interface CardText extends CoverText {
  body: BodyLine[];
  /** At the foot of every card. */
  author?: string;
}

export const MOST_CARDS = 99;
/** In characters. */
const LONGEST = { title: 120, subtitle: 60, author: 20, runningTitle: 26 };
const SMALL_PRINT = { left: CONTENT.left, width: CONTENT.width, fontSize: 30, lineHeight: '44px' };

const lengthOf = (text = '') => [...text].length;
const oneLine = (text = '') => text.replace(/\s+/g, ' ').trim();
const twoDigits = (count: number) => String(count).padStart(2, '0');

function card(content: Node, margins: Node[], look: Look, isCover: boolean): Node {
  const { frame, colors } = look;
  return box(
    { ...CARD, position: 'relative', backgroundColor: colors.background, color: colors.text },
    ...frame.backdrop(colors, isCover),
    ...margins,
    placed(
      isCover ? { ...COVER, alignItems: 'center' } : { ...CONTENT, alignItems: 'flex-start' },
      content,
    ),
  );
}

/** All that the cards take from the note and draw with a font. List markers are drawn as shapes. */
export function wordsOn({ title, subtitle = '', author = '', tags, body }: CardText): string {
  return [title, subtitle, author, ...coverTags(tags), ...body.map(textOf)].join('\n');
}

/** The blocks of each card after the cover. */
export async function pagesOf(body: BodyLine[], look: Look): Promise<Block[][]> {
  const fits = async (blocks: Block[]) =>
    (await look.painter.measure(column(blocks, look), CONTENT.width)).height <= CONTENT.height;
  const pages = await paginate(blocksOf(body), fits, MOST_CARDS);
  if (pages.length >= MOST_CARDS) throw cardErrors.TOO_MANY_CARDS(MOST_CARDS);
  return pages;
}

/** Each card as a tree of boxes, the cover first. */
export async function layOutCards(text: CardText, look: Look): Promise<Node[]> {
  for (const part of ['title', 'subtitle', 'author'] as const) {
    if (lengthOf(text[part]) > LONGEST[part])
      throw cardErrors.CARD_LINE_TOO_LONG(part, LONGEST[part]);
  }
  const pages = await pagesOf(text.body, look);
  const count = pages.length + 1;

  const margin = (top: number, left: string, right = '') => {
    const style = { ...SMALL_PRINT, top, color: look.colors.muted };
    return placed(style, words(left), words(right, { marginLeft: 'auto' }));
  };
  const author = oneLine(text.author);
  const runningTitle = lengthOf(text.title) <= LONGEST.runningTitle ? oneLine(text.title) : '';
  const cover = await coverColumn({ ...text, subtitle: oneLine(text.subtitle) }, look);
  const textCards = pages.map((blocks, at) => {
    const number = `${twoDigits(at + 2)} / ${twoDigits(count)}`;
    const margins = [margin(100, runningTitle), margin(1496, author, number)];
    return card(column(blocks, look), margins, look, false);
  });
  return [card(cover, [margin(1496, author)], look, true), ...textCards];
}
