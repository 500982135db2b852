import { distance } from 'fastest-levenshtein';
import { type Message, t } from './message.ts';

/** The known word that `given` is probably a slip for. */
export function nearestWord(given: string, known: readonly string[]): string | undefined {
  let nearest: string | undefined;
  // Two edits cover swapped letters, such as "hto" for "hot".
  let fewestEdits = Math.max(2, Math.floor(given.length / 3)) + 1;
  for (const word of known) {
    const edits = distance(given.toLowerCase(), word.toLowerCase());
    if (edits < fewestEdits && edits < Math.max(word.length, given.length)) {
      nearest = word;
      fewestEdits = edits;
    }
  }
  return nearest;
}

export function didYouMean(given: string, known: readonly string[]): Message {
  const nearest = nearestWord(given, known);
  if (nearest) return t(`是不是想写“${nearest}”？`, `Did you mean "${nearest}"?`);
  return t(`可用的有：${known.join('、')}。`, `Use one of: ${known.join(', ')}.`);
}
