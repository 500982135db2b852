import { distance } from 'fastest-levenshtein';
import { topicKey } from './names.ts';

/** No real topic is longer, and the cut keeps the edit distance cheap. */
const COMPARED_LENGTH = 40;
const LEAST_LIKENESS = 0.5;

const comparable = (name: string) => topicKey(name).slice(0, COMPARED_LENGTH).normalize('NFKC');

function pairsOf(text: string): Set<string> {
  const characters = [...text];
  return new Set(characters.slice(1).map((character, at) => characters[at] + character));
}

/** From 0 to 1. Edits catch a slip; shared pairs catch words added, dropped or swapped. */
function likeness(wanted: string, wantedPairs: Set<string>, known: string): number {
  const byEdits = 1 - distance(wanted, known) / Math.max(wanted.length, known.length);
  const knownPairs = pairsOf(known);
  const shared = [...knownPairs].filter((pair) => wantedPairs.has(pair)).length;
  const byPairs = shared / Math.max(1, Math.min(wantedPairs.size, knownPairs.size));
  // Two Chinese characters are a word, so one shared pair already makes a topic worth offering.
  const sharesWord = [...knownPairs].some((pair) => wantedPairs.has(pair) && isChinese(pair));
  const best = Math.max(byEdits, byPairs, sharesWord ? LEAST_LIKENESS : 0);
  return best < LEAST_LIKENESS ? 0 : best + byEdits;
}

const isChinese = (text: string) => /^[\u3400-\u9FFF]+$/.test(text);

/** The names most like `name`, best first. None, if none is like it. */
export function nearestTopics(name: string, names: readonly string[], most = 3): string[] {
  const wanted = comparable(name);
  if (wanted === '') return [];
  const wantedPairs = pairsOf(wanted);
  return names
    .map((known) => ({ known, score: likeness(wanted, wantedPairs, comparable(known)) }))
    .filter(({ score }) => score > 0)
    .sort((one, other) => other.score - one.score)
    .slice(0, most)
    .map(({ known }) => known);
}
