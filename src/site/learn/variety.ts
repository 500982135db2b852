// Memory follows a recording's variety more than its size. No real page comes near these limits.
import { learnErrors } from '../../system/errors/site-learn.ts';
import { t } from '../../system/message.ts';

export const MOST_CONTAINERS = 6_000_000;
export const MOST_KEYS = 100_000;
const MOST_FIELDS = 100_000;

/** Judged on the text, since parsing is what takes the memory. */
export function assertFewContainers(text: string): void {
  let count = 0;
  for (const mark of '{[') {
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count++;
  }
  if (count <= MOST_CONTAINERS) return;
  throw learnErrors.RECORDING_TOO_VARIED(MOST_CONTAINERS, t('对象和数组', 'objects and arrays'));
}

export class Variety {
  readonly #keys = new Set<string>();
  #fields = 0;

  countKey(key: string): void {
    if (this.#keys.add(key).size <= MOST_KEYS) return;
    throw learnErrors.RECORDING_TOO_VARIED(MOST_KEYS, t('不同的键', 'different keys'));
  }

  /** A field is a place in a schema, so one key may be many fields. */
  countField(): void {
    if (++this.#fields <= MOST_FIELDS) return;
    throw learnErrors.RECORDING_TOO_VARIED(MOST_FIELDS, t('不同的字段', 'different fields'));
  }
}
