import { distance } from 'fastest-levenshtein';
import { topicKey } from '../topics.ts';

/** No real topic is longer, and the cut keeps the comparison cheap. */
const COMPARED_LENGTH = 40;
const ONE_SLIP_IN_THREE = 0.65;
const CHINESE_PAIR = /(?=([\u3400-\u9FFF]{2}))/g;

const comparable = (name: string) => topicKey(name).slice(0, COMPARED_LENGTH);

/** From 0 to 1, whatever the order of the words. */
function characterOverlap(one: string, other: string): number {
  const [ones, others] = [new Set(one), new Set(other)];
  const shared = [...ones].filter((character) => others.has(character));
  return (2 * shared.length) / (ones.size + others.size);
}

/** Two Chinese characters make a word, so one shared pair relates two names. */
function sharesWord(one: string, other: string): boolean {
  if (one.includes(other) || other.includes(one)) return Math.min(one.length, other.length) > 1;
  return [...one.matchAll(CHINESE_PAIR)].some(([, pair = '']) => other.includes(pair));
}

/** 0 for an unrelated name. */
function likeness(wanted: string, known: string): number {
  const spelling = 1 - distance(wanted, known) / Math.max(wanted.length, known.length);
  const isRelated = spelling >= ONE_SLIP_IN_THREE || sharesWord(wanted, known);
  return isRelated ? characterOverlap(wanted, known) + spelling / 4 : 0;
}

/** The names most like `name`, best first. None, if none is like it. */
export function nearestTopics(name: string, names: readonly string[], most = 3): string[] {
  const wanted = comparable(name);
  return names
    .map((known) => ({ known, score: likeness(wanted, comparable(known)) }))
    .filter(({ score }) => score > 0)
    .sort((one, other) => other.score - one.score)
    .slice(0, most)
    .map(({ known }) => known);
}
