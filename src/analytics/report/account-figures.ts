// The account's own series and totals, from the overview and fans pages.
import { beijingDate } from '../../system/time.ts';
import { METRIC_KEYS, type MetricKey } from '../metrics.ts';
import { dayRows } from '../tables/trend.ts';
import type { History } from './history.ts';

export interface PeriodTotal {
  value: number;
  /** Against the period before, as a fraction. */
  change: number | null;
  /** The length of the period, where the export shows it. */
  days: number | null;
  as_of: string;
}

/** A later export overrides an earlier one, but never with "not ready". */
function latestDays(trends: History['trends']) {
  const points = trends.flatMap(({ rows }) =>
    rows.flatMap((row) =>
      METRIC_KEYS.filter((key) => key in row).map((key) => ({
        date: row.date,
        key,
        value: row[key] ?? null,
      })),
    ),
  );
  const isReady = (point: (typeof points)[number]) => point.value !== null;
  return dayRows([...points.filter((point) => !isReady(point)), ...points.filter(isReady)]);
}

/** From the latest day's exports, and of those the one with most days: a page's cards are rounded. */
function latestTotals(trends: History['trends']) {
  const latest: Partial<Record<MetricKey, PeriodTotal>> = {};
  const ranked = trends
    .map((trend) => ({ ...trend, asOf: beijingDate(trend.exportedAt) }))
    .sort((a, b) => Date.parse(a.asOf) - Date.parse(b.asOf) || a.rows.length - b.rows.length);
  for (const { totals, changes, rows, days, asOf } of ranked) {
    for (const key of METRIC_KEYS) {
      const [value, change = null] = [totals[key], changes[key]];
      if (value != null)
        latest[key] = { value, change, days: rows.length || (days ?? null), as_of: asOf };
    }
  }
  return latest;
}

export function accountFigures({ trends, audience }: History) {
  return { totals: latestTotals(trends), days: latestDays(trends), audience: audience ?? null };
}
