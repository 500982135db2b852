// Signs that the work must stop and go to the creator. No override reaches them.
import type { FailedRequest, RawReading, Stop } from '#schemas/site-reading';
import { kindOfUrl, stopOfStatus } from '../url-kind.ts';
import { findFirst } from './find.ts';
import type { Job } from './job.ts';
import { textOf } from './text.ts';

/** An older failure may have been put right since, in a page that never reloads. */
const RECENT_MS = 30_000;

/** The page's own calls whose latest answer was an error, from the browser's timing records. */
export function failedRequests(): FailedRequest[] {
  const latest = new Map<string, number>();
  for (const entry of performance.getEntriesByType('resource') as PerformanceResourceTiming[]) {
    const isCall = entry.initiatorType === 'fetch' || entry.initiatorType === 'xmlhttprequest';
    if (!isCall || performance.now() - entry.responseEnd > RECENT_MS) continue;
    latest.set(entry.name.replace(/[?#].*/, ''), entry.responseStatus);
  }
  return [...latest]
    .filter(([, status]) => status >= 400)
    .map(([url, status]) => ({ url, status }));
}

export function httpStatus(): number {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceResourceTiming[];
  return navigation?.responseStatus ?? 0;
}

export function findStop({ site, reader }: Job): Stop | null {
  const where = kindOfUrl(location.href, site);
  if (where === 'captcha') return { kind: 'captcha', quote: location.pathname };
  for (const kind of ['captcha', 'restricted'] as const) {
    const notice = findFirst(site.stops[kind], document.documentElement, site);
    if (notice) return { kind, quote: textOf(notice) };
  }
  // Being logged out is what the login reader is there to watch.
  const minds = (kind: Stop['kind']) => kind !== 'login' || reader !== 'login';
  if (where === 'login' && minds('login')) return { kind: 'login', quote: location.pathname };
  for (const status of [httpStatus(), ...failedRequests().map((request) => request.status)]) {
    const kind = stopOfStatus(status);
    if (kind && minds(kind)) return { kind, quote: `HTTP ${status}` };
  }
  return null;
}

export function findSign({ site }: Job): RawReading['sign'] {
  const kinds = ['error', 'loading'] as const;
  return kinds.find((kind) => findFirst(site.signs[kind], document.documentElement, site));
}
