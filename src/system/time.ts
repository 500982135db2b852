// Beijing has one offset all year, so plain arithmetic does, and spares loading time-zone data.
export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

const BEIJING_OFFSET = 8 * HOUR;
const DATE = /^\d{4}-\d{2}-\d{2}$/;
const TIME =
  /^(\d{4})[-/.年](\d{1,2})[-/.月](\d{1,2})日?(?:[T ]*(\d{1,2})[:时](\d{2})分?(?::?(\d{2})(\.\d+)?秒?)?)? ?(Z|[+-]\d{2}(?::?\d{2})?)?$/i;

/** `2026-12-21T13:05:00+08:00` */
export function beijingIso(time: number): string {
  return `${new Date(time + BEIJING_OFFSET).toISOString().slice(0, 19)}+08:00`;
}

/** `2026-12-21` */
export function beijingDate(time: number): string {
  return beijingIso(time).slice(0, 10);
}

/** `2026-12-21 13:05`, as the site writes times. */
export function beijingMinute(time: number): string {
  return beijingIso(time).slice(0, 16).replace('T', ' ');
}

function offsetOf(zone: string | undefined): number {
  if (zone === undefined) return BEIJING_OFFSET;
  if (zone.toUpperCase() === 'Z') return 0;
  const digits = zone.slice(1).replace(':', '');
  const offset = Number(digits.slice(0, 2)) * HOUR + Number(digits.slice(2)) * MINUTE;
  return zone.startsWith('-') ? -offset : offset;
}

/**
 * Reads a year-first date or time (`2026-12-21`, `2026/12/21 9:30`, `2026年12月21日09时30分`, ISO).
 * Without a zone it is Beijing time. A day or hour that does not exist gives undefined.
 */
export function parseTime(text: string): number | undefined {
  const match = TIME.exec(text.trim());
  if (!match) return undefined;
  const parts = match.slice(1, 8).map((part) => Number(part ?? 0));
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0, fraction = 0] = parts;
  const wallClock = new Date(Date.UTC(year, month - 1, day, hour, minute, second));
  const exists =
    wallClock.getUTCFullYear() === year &&
    wallClock.getUTCMonth() === month - 1 &&
    wallClock.getUTCDate() === day &&
    minute < 60 &&
    second < 60;
  if (!exists) return undefined;
  return wallClock.getTime() + Math.round(fraction * 1000) - offsetOf(match[8]);
}

/** Beijing calendar days from `date` (`YYYY-MM-DD`) to `now`: 0 today, below 0 in the future. */
export function ageInDays(date: string, now: number): number | undefined {
  const midnight = DATE.test(date) ? parseTime(date) : undefined;
  return midnight === undefined ? undefined : Math.floor((now - midnight) / DAY);
}
