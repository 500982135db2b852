// A repair needs the page's structure and labels. It never needs the creator's words or numbers.
import type { RawReading } from '#schemas/site-reading';
import { isRecord } from '../../system/json.ts';

const MASK = '***';
/** Addresses of mail, ids and tokens, and numbers long enough to identify someone. */
const IDENTIFYING = /[\w.+-]{1,64}@[\w-]+\.[\w.]+|(?=[a-z]{0,40}\d)[a-z\d]{16,}|\d{5,}/gi;
const PERSONAL_FIELD = /^(name|title|paragraphs|red_id|user_id|location|collection|video_name)$/;

function personalTexts(value: unknown, isPersonal = false): string[] {
  if (typeof value === 'string') return isPersonal && value.trim().length > 1 ? [value.trim()] : [];
  if (Array.isArray(value)) return value.flatMap((item) => personalTexts(item, isPersonal));
  if (!isRecord(value)) return [];
  return Object.entries(value).flatMap(([key, item]) =>
    personalTexts(item, PERSONAL_FIELD.test(key)),
  );
}

/** Returns a function that masks every string in plain data. */
export function redactorFor(readings: RawReading[]) {
  const known = readings.flatMap(({ account, values }) =>
    personalTexts([{ name: account }, values]),
  );
  const longestFirst = [...new Set(known)].sort((first, second) => second.length - first.length);
  const mask = (text: string) =>
    longestFirst.reduce((rest, own) => rest.replaceAll(own, MASK), text).replace(IDENTIFYING, MASK);
  return <T>(data: T): T =>
    JSON.parse(JSON.stringify(data), (_key, value) =>
      typeof value === 'string' ? mask(value) : value,
    );
}
