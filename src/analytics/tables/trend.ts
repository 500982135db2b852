// 近30日{观看,互动,涨粉,发布}数据: a sheet of totals, then one sheet of days for each metric.
import { exportErrors } from '../../system/errors/analytics.ts';
import { type Message, t } from '../../system/message.ts';
import { beijingDate } from '../../system/time.ts';
import type { NumberRules } from '../cells/numbers.ts';
import {
  type DayRow,
  type Figures,
  METRIC_KEYS,
  type MetricKey,
  METRICS,
  withoutLaggingZeros,
} from '../metrics.ts';
import { cellText, type Row, type Workbook } from '../sheets/sheet.ts';
import { type ColumnKey, isMetricKey, isNamedPercent, metricKeyOf } from './names.ts';
import { Table, type TableOptions } from './table.ts';

export interface Trend {
  kind: 'trend';
  /** Newest first, as the site lists them. */
  rows: DayRow[];
  /** The site's own totals for the period. */
  totals: Figures;
  /** Against the period before (环比), as fractions. */
  changes: Figures;
  warnings: Message[];
}

export interface Point {
  date: string;
  key: MetricKey;
  value: number | null;
}

const CHANGE_RULES = { quantity: 'rate', isSigned: true, bareRate: 'percent' } as const;
const DAY_TWICE = t('这一天出现了两次，请删掉一行。', 'This day is listed twice: delete one row.');

/** Joins the series of several metrics into one row a day. */
export function dayRows(points: Point[]): DayRow[] {
  const keys = METRIC_KEYS.filter((key) => points.some((point) => point.key === key));
  const days = new Map<string, DayRow>();
  for (const { date, key, value } of points) {
    const day = days.get(date) ?? { date, ...Object.fromEntries(keys.map((each) => [each, null])) };
    days.set(date, Object.assign(day, { [key]: value }));
  }
  return [...days.values()].map(withoutLaggingZeros).sort((a, b) => (a.date < b.date ? 1 : -1));
}

function readTotals(table: Table, trend: Trend, passedOver: string[]): void {
  for (const row of table.rows('metric')) {
    const name = cellText(table.cell(row, 'metric'));
    const key = metricKeyOf(name.replace('环比', ''));
    if (!key) passedOver.push(name);
    else if (name.includes('环比')) trend.changes[key] = table.number(row, 'value', CHANGE_RULES);
    else {
      const bareRate = isNamedPercent(name) ? 'percent' : 'unknown';
      trend.totals[key] = table.number(row, 'value', { ...METRICS[key], bareRate });
    }
  }
}

/** The site writes a day's rate as `12%`. Without the sign, the other figures must tell. */
function bareRateOf(table: Table, rows: Row[], column: ColumnKey, total?: number | null) {
  if (isNamedPercent(table.columns.get(column)?.name ?? '')) return 'percent';
  if (column !== 'value') return 'fraction';
  const rules = { quantity: 'rate', bareRate: 'percent' } as const;
  const highest = Math.max(...rows.map((row) => table.number(row, column, rules) ?? 0));
  if (highest > 0.01) return 'percent';
  // The period's rate cannot be above that of its best day.
  if (total) return total > highest * 2 ? 'fraction' : 'percent';
  return 'unknown';
}

function readSeries(table: Table, column: ColumnKey, key: MetricKey, totals: Figures): Point[] {
  const rows = table.rows('date');
  const rules: NumberRules = { ...METRICS[key] };
  if (rules.quantity === 'rate') rules.bareRate = bareRateOf(table, rows, column, totals[key]);
  const seen = new Set<string>();
  return rows.map((row) => {
    const date = beijingDate(table.time(row, 'date'));
    if (seen.has(date)) {
      throw exportErrors.EXPORT_CELL_AMBIGUOUS(table.place(row), '日期', date, DAY_TWICE);
    }
    seen.add(date);
    return { date, key, value: table.number(row, column, rules) };
  });
}

/** The metrics of a table of days: named by its columns, or else by its sheet (`曝光趋势`). */
function seriesIn(table: Table): [ColumnKey, MetricKey][] {
  const named = [...table.columns.keys()].filter(isMetricKey);
  if (named.length > 0) return named.map((key) => [key, key]);
  const words = table.sheet.name.split(/趋势|[\s_.-]/);
  const key = words.map(metricKeyOf).findLast(Boolean);
  return key ? [['value', key]] : [];
}

export function readTrend(book: Workbook, options: TableOptions): Trend | undefined {
  const tablesWith = (isHeader: (keys: Set<ColumnKey | undefined>) => boolean) =>
    book.sheets.flatMap((sheet) => Table.find(book, sheet, isHeader, options) ?? []);
  const ofTotals = tablesWith((keys) => keys.has('metric') && keys.has('value'));
  const ofDays = tablesWith(
    (keys) => keys.has('date') && (keys.has('value') || [...keys].some(isMetricKey)),
  );
  if (ofTotals.length + ofDays.length === 0) return undefined;

  const trend: Trend = { kind: 'trend', rows: [], totals: {}, changes: {}, warnings: [] };
  const passedOver = book.sheets
    .filter(
      (sheet) => sheet.name.endsWith('趋势') && !ofDays.some((table) => table.sheet === sheet),
    )
    .map(({ name }) => name);
  for (const table of ofTotals) readTotals(table, trend, passedOver);
  const points = ofDays.flatMap((table) => {
    const series = seriesIn(table);
    if (series.length === 0) passedOver.push(table.sheet.name);
    return series.flatMap(([column, key]) => readSeries(table, column, key, trend.totals));
  });
  if (points.length + Object.keys(trend.totals).length === 0 && passedOver.length > 0) {
    throw exportErrors.EXPORT_METRIC_UNNAMED(book.path);
  }
  if (passedOver.length > 0) {
    const names = passedOver.slice(0, 10).join(', ');
    trend.warnings.push(
      t(
        `指标名或表头不认识，未读取：${names}`,
        `Not read, for an unknown name or header: ${names}`,
      ),
    );
  }
  return { ...trend, rows: dayRows(points) };
}
