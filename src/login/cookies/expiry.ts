import type { Cookie } from '#schemas/cookie-list';
import { parseTime } from '../../system/time.ts';

/** As seconds this is the year 5138, and as milliseconds 1973: larger numbers are milliseconds. */
const MOST_SECONDS = 1e11;
const LAST_TIME = Date.UTC(9999, 11, 31);

/** Milliseconds since the epoch; undefined for a session cookie, NaN if it cannot be read. */
export function expiryTime(given: unknown): number | undefined {
  const text = String(given ?? '').trim();
  if (/^(session|infinity|)$/i.test(text)) return undefined;
  const number = Number(text);
  if (Number.isNaN(number)) {
    // Date.parse guesses at anything, so it gets only the form that HTTP uses.
    return parseTime(text) ?? (/\b(GMT|UTC)\b/.test(text) ? Date.parse(text) : NaN);
  }
  if (number <= 0) return undefined;
  return Math.min(number > MOST_SECONDS ? number : number * 1000, LAST_TIME);
}

/** Max-Age counts from when it is read, so kept as it is, the cookie would never run out. */
export function timeAfter(seconds: number, now: number): number {
  return Math.min(now + Math.max(seconds, 0) * 1000, LAST_TIME);
}

export function hasExpired({ expires }: Cookie, now: number): boolean {
  return expires !== undefined && Date.parse(expires) <= now;
}
