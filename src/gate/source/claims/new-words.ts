// A long subject can carry an invented predicate: most of 星河科技董事长王强宣布辞职 is on any page
// about him. What gives it away is a stretch of words that the page never uses.
import { isIdeograph } from '../../text/characters.ts';
import { type Passage, vocabularyOf } from './passage.ts';

/** New characters in one stretch. Fewer are rewording, and a figure that agrees allows for more. */
const TOO_MANY = { alone: 3, besideFigure: 5 };
/** These frame a claim and add nothing to it. */
export const FRAMING = new Set(
  '官方 公告 显示 报道 消息 表示 指出 提到 介绍 透露 据悉 文中 文章 原文 数据 目前 正式 其中 此外 同时 今天 今日'.split(
    ' ',
  ),
);

/** Looks for a stretch with no pair of characters on the page, and too many that `passage` lacks. */
export function saysSomethingNew(
  claim: Passage,
  passage: Passage,
  isOnPage: (pair: string) => boolean,
): boolean {
  const chinese = claim.terms.filter(({ term }) => isIdeograph(term.charCodeAt(0)));
  const knownPairs = chinese.filter(
    ({ term }) => term.length === 2 && (FRAMING.has(term) || isOnPage(term)),
  );
  // A pair's place is midway between its characters.
  const known = new Set(knownPairs.flatMap(({ place }) => [place - 0.5, place + 0.5]));
  const unknown = chinese.filter(({ term, place }) => term.length === 1 && !known.has(place));
  const vocabulary = vocabularyOf(passage);
  let count = 0;
  for (const [index, { term, place, clause }] of unknown.entries()) {
    const previous = unknown[index - 1];
    if (previous?.place !== place - 1 || previous.clause !== clause) count = 0;
    if (!vocabulary.has(term)) count++;
    const hasFigure = claim.figures.some((figure) => figure.clause === clause);
    if (count >= (hasFigure ? TOO_MANY.besideFigure : TOO_MANY.alone)) return true;
  }
  return false;
}
