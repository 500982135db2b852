// Post-processors: from what a page or a reply holds to a value of the field's type.
import type { Field, Source } from '#schemas/site-map';
import { beijingIso, parseTime } from '../system/time.ts';

const NUMBER = /^([+-]?\d+(?:\.\d+)?)(万|亿|w|k|%)?\+?$/i;
const POWERS: Record<string, number> = { '%': -2, k: 3, w: 4, 万: 4, 亿: 8 };
/** As seconds this is the year 5138, and as milliseconds 1973. */
const FIRST_MILLISECONDS = 1e11;
const LAST_MILLISECONDS = 1e14;

/** `12,345`, `1.2万`, `8.4%` (a fraction). */
export function toNumber(text: string): number | null {
  const match = NUMBER.exec(text.normalize('NFKC').replace(/[,\s]/g, ''));
  if (!match) return null;
  // Written as an exponent, because 1.1 * 1e8 is not a whole number.
  return Number(`${match[1]}e${POWERS[match[2]?.toLowerCase() ?? ''] ?? 0}`);
}

function toDate(text: string): string | null {
  const epoch = /^\d{9,}$/.test(text) ? Number(text) : undefined;
  if (epoch === undefined) {
    const time = parseTime(text);
    return time === undefined ? null : beijingIso(time);
  }
  if (epoch >= LAST_MILLISECONDS) return null;
  return beijingIso(epoch < FIRST_MILLISECONDS ? epoch * 1000 : epoch);
}

function applyPattern(text: string, pattern: string | undefined): string | undefined {
  if (pattern === undefined) return text;
  const match = new RegExp(pattern).exec(text);
  return match ? (match[1] ?? match[0]).trim() : undefined;
}

/** Null means that nothing usable was there. */
export function convert(raw: unknown, field: Field, source: Source): unknown {
  if (raw === undefined || raw === null) return null;
  if (field.type === 'json') return raw;
  if (field.type === 'lines') return Array.isArray(raw) ? raw : null;
  if (field.type === 'boolean') return typeof raw === 'boolean' ? raw : null;
  if (typeof raw === 'object') return null;
  if (field.type === 'number' && typeof raw === 'number') return raw;

  const text = applyPattern(String(raw).trim(), source.pattern);
  if (text === undefined || (field.expect && !new RegExp(field.expect).test(text))) return null;
  if (field.type === 'number') return toNumber(text);
  if (field.type === 'date') return toDate(text);
  // An empty title is still a title, and an empty cell keeps its place in a row.
  return text === '' && !field.required ? null : text;
}

/** `data.tags.0.count` */
export function valueAt(root: unknown, path = ''): unknown {
  let value = root;
  for (const key of path.split('.').filter(Boolean)) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) return undefined;
    value = (value as Record<string, unknown>)[key];
  }
  return value;
}
