// Compares a claim with one passage that shares its words.
import { isBorneOutBy, unitsAgree } from './figures.ts';
import type { Passage, PlacedFigure } from './passage.ts';

export interface Change {
  claimed: string;
  stated: string;
}

/** A figure of the right value does not count if another fits its place this much better. */
const CLEARLY_BETTER = 1.4;
/** A figure that fits the place less well than this is about something else. */
const LEAST_FIT = 0.2;
const IN_ANOTHER_CLAUSE = 0.3;
const ON_THE_OTHER_SIDE = 0.5;
/** A term this many places from a figure says half as much about it. */
const HALF_WEIGHT_AT = 6;

const NEGATION =
  /(?:不|未|没有?|无法|并非|\bnot |\bno )(?:再|会|能|曾)?([\u4E00-\u9FFF]{2}|[a-z]+)/g;
const RISING = /增长|增加|上涨|上升|提高|提升|上调|涨价|盈利|\b(rose|grew|increased?)\b/;
const FALLING = /下降|减少|下跌|下滑|降低|下调|降价|亏损|\b(fell|dropped|decreased?)\b/;

/** How strongly each term belongs to the figure. Those before it count below zero. */
function contextOf(figure: PlacedFigure, { terms }: Passage): Map<string, number> {
  const context = new Map<string, number>();
  for (const { term, place, clause } of terms) {
    const nearness = 1 / (1 + Math.abs(place - figure.place) / HALF_WEIGHT_AT);
    const weight = nearness * (clause === figure.clause ? 1 : IN_ANOTHER_CLAUSE);
    if (weight <= Math.abs(context.get(term) ?? 0)) continue;
    context.set(term, place < figure.place ? -weight : weight);
  }
  return context;
}

function likeness(one: Map<string, number>, other: Map<string, number>): number {
  let sum = 0;
  for (const [term, weight] of one) {
    const product = weight * (other.get(term) ?? 0);
    sum += product > 0 ? product : -product * ON_THE_OTHER_SIDE;
  }
  return sum;
}

/** Looks at the words around each figure, so that 营收增长12% is not borne out by 利润增长12%. */
function judgeFigure(figure: PlacedFigure, claim: Passage, passage: Passage) {
  const context = contextOf(figure, claim);
  const rivals = passage.figures
    .map((stated) => ({ stated, fit: likeness(context, contextOf(stated, passage)) }))
    .sort((a, b) => b.fit - a.fit);
  const agreeing = rivals.find(({ stated }) => isBorneOutBy(figure, stated));
  const best =
    rivals.find(({ stated }) => stated.unit === figure.unit && !stated.isIncidental) ??
    rivals.find(({ stated }) => unitsAgree(figure, stated) && !stated.isIncidental) ??
    rivals.find(({ stated }) => stated.value === figure.value);
  if (agreeing && agreeing.fit * CLEARLY_BETTER >= (best?.fit ?? 0)) return 'agrees';
  if (!best || best.fit < LEAST_FIT * likeness(context, context)) return 'absent';
  const textOf = ({ start, end }: PlacedFigure, { folded }: Passage) => folded.slice(start, end);
  return { claimed: textOf(figure, claim), stated: textOf(best.stated, passage) };
}

export function compareFigures(claim: Passage, passage: Passage) {
  const verdicts = claim.figures
    .filter(({ isIncidental }) => !isIncidental)
    .map((figure) => judgeFigure(figure, claim, passage));
  return {
    agreeing: verdicts.filter((verdict) => verdict === 'agrees').length,
    absent: verdicts.filter((verdict) => verdict === 'absent').length,
    changes: verdicts.filter((verdict): verdict is Change => typeof verdict === 'object'),
  };
}

function deniesWhatIsSaid(denying: string, saying: string): boolean {
  const deniedIn = (text: string) => [...text.matchAll(NEGATION)].map(([, word = '']) => word);
  const alsoDenied = deniedIn(saying);
  const timesIn = (text: string, word: string) => text.split(word).length - 1;
  const denied = deniedIn(denying);
  // 支持A，不支持B says the word both ways, and then the words alone cannot tell.
  const isOnlyDenied = (word: string) =>
    timesIn(denying, word) === denied.filter((each) => each === word).length;
  return denied.some(
    (word) => saying.includes(word) && !alsoDenied.includes(word) && isOnlyDenied(word),
  );
}

/** The same words, but one side denies them, or has a rise where the other has a fall. */
export function saysTheOpposite({ folded: claim }: Passage, { folded: page }: Passage): boolean {
  const trend = (text: string) => Number(RISING.test(text)) - Number(FALLING.test(text));
  return (
    trend(claim) * trend(page) < 0 || deniesWhatIsSaid(claim, page) || deniesWhatIsSaid(page, claim)
  );
}
