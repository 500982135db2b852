import { topicName } from '../../note/topics.ts';
import { readDriverText, parseDriverOutput } from '../../site/driver-output.ts';
import { allReadings } from '../../site/reading.ts';
import { parseJson } from '../../system/json.ts';
import { beijingDate, DAY } from '../../system/time.ts';
import type { Sighting } from './sighting.ts';
import { readTypedList } from './typed-list.ts';

/** No topic's name looks like these. */
const FILE = /^-$|[\\/]|\.(?:json|txt|csv|tsv|md)$/i;
/** JSON, or a notice from the driver. */
const DRIVER_OUTPUT = /^\s*(?:\{|\[\s*[[{\]]|[⚠✗])/;

function pickerRows(text: string, path: string, now: number, freshDays: number): Sighting[] {
  const demands = { reader: 'picker', now, maxAge: Math.max(freshDays, 1) * DAY } as const;
  return allReadings(parseDriverOutput(text, path), path, demands).flatMap((reading) =>
    reading.values.options.map(({ name, views, is_new }): Sighting => {
      // The browser's clock may be a little ahead, and a date in the future would never be fresh.
      const seenOn = beijingDate(Math.min(reading.takenAt, now));
      const row = { name: topicName(name), seenOn, from: 'picker', url: reading.url } as const;
      if (is_new) return { ...row, leftOut: 'new_topic' };
      return views === null ? { ...row, leftOut: 'no_views' } : { ...row, views };
    }),
  );
}

/** `source` is a file (a reading of the picker, or a typed list), or else names. */
export function readSightings(source: string, now: number, freshDays: number): Sighting[] {
  const today = beijingDate(now);
  if (!FILE.test(source)) return readTypedList(source, today);
  const text = readDriverText(source);
  if (DRIVER_OUTPUT.test(text)) return pickerRows(text, source, now, freshDays);
  const names = /^\s*\[\s*"/.test(text) ? [parseJson(text, source)].flat().join('\n') : text;
  return readTypedList(names, today);
}
