import type { Cookie } from '#schemas/cookie-list';
import { hasExpired } from './expiry.ts';

export function summarize(cookies: Cookie[], now: number) {
  // ISO times in UTC sort as text.
  const expiries = cookies.flatMap(({ expires }) => expires ?? []).sort();
  return {
    count: cookies.length,
    domains: [...new Set(cookies.map(({ domain }) => domain))].sort(),
    sessionCount: cookies.length - expiries.length,
    persistentCount: expiries.length,
    expiredCount: cookies.filter((cookie) => hasExpired(cookie, now)).length,
    earliestExpiry: expiries.at(0) ?? null,
    latestExpiry: expiries.at(-1) ?? null,
  };
}
