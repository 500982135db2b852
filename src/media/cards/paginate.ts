// Shares blocks out among cards. Every decision rests on the measured height of the whole column.
import { type Block, cut, textOf } from './blocks.ts';
import { breakPoint, characterEnds } from './break-point.ts';

export type Fits = (blocks: Block[]) => Promise<boolean>;

/** More than any card holds, so a huge paragraph is never measured whole. */
const MOST_ON_A_CARD = 2500;
/** A paragraph of about three lines or less moves whole, and no cut leaves under two lines behind. */
const SHORT_PARAGRAPH = 64;
const SHORTEST_HEAD = 24;

const needsWhatFollows = (block: Block) =>
  block.kind === 'heading' || (block.kind === 'row' && block.isHeader);

/** How much of the block's text fits below `page`, cut at a good place. 0 if none does. */
async function headLength(page: Block[], block: Block, fits: Fits): Promise<number> {
  const text = textOf(block).slice(0, MOST_ON_A_CARD);
  const ends = characterEnds(text);
  // The last end is left out: either the whole did not fit, or the slice may have cut a character.
  let [fitting, tooMany] = [0, ends.length];
  while (tooMany - fitting > 1) {
    const middle = Math.floor((fitting + tooMany) / 2);
    if (await fits([...page, cut(block, 0, ends[middle - 1])])) fitting = middle;
    else tooMany = middle;
  }
  // An empty card always takes something, even of one endless character, so that paging ends.
  if (fitting === 0 && page.length === 0) return ends[0] ?? 0;
  return breakPoint(text, ends.slice(0, fitting));
}

/** How much of a block that does not fit goes on this card all the same. */
async function shareOf(page: Block[], block: Block, fits: Fits): Promise<number> {
  if (page.every(needsWhatFollows)) return headLength(page, block, fits);
  const staysWhole = block.kind === 'heading' || block.kind === 'row';
  if (staysWhole || textOf(block).length <= SHORT_PARAGRAPH) return 0;
  const length = await headLength(page, block, fits);
  return length < SHORTEST_HEAD ? 0 : length;
}

/** Stops once it is past `mostPages`. A rule (`---`) starts a new card. */
export async function paginate(blocks: Block[], fits: Fits, mostPages: number): Promise<Block[][]> {
  const pages: Block[][] = [];
  const waiting = blocks.toReversed();
  let page: Block[] = [];

  function turnPage(): void {
    const kept = page.findLastIndex((block) => !needsWhatFollows(block)) + 1 || page.length;
    waiting.push(...page.splice(kept).reverse());
    if (page.length > 0) pages.push(page);
    page = [];
  }

  for (let block = waiting.pop(); block && pages.length <= mostPages; block = waiting.pop()) {
    if (block.kind === 'rule' && !block.quoted) {
      if (!page.every(needsWhatFollows)) turnPage();
    } else if (textOf(block).length <= MOST_ON_A_CARD && (await fits([...page, block]))) {
      page.push(block);
    } else {
      const length = await shareOf(page, block, fits);
      if (length > 0) page.push(cut(block, 0, length));
      waiting.push(length > 0 ? cut(block, length) : block);
      turnPage();
    }
  }
  return page.length > 0 ? [...pages, page] : pages;
}
