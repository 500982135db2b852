// The manifest's entry for a capture. What nobody said and the file does not show stays null.
import type { DateRange, ExportPage, ManifestEntry } from '#schemas/export-manifest';
import { sha256Of } from '../../media/facts/sha256.ts';
import { type Message, t } from '../../system/message.ts';
import { beijingDate, beijingIso } from '../../system/time.ts';
import { coverageOf } from '../coverage.ts';
import type { TableOptions } from '../tables/table.ts';
import type { DatedCapture, Shown } from './capture.ts';

/** What the person filing knows beyond the file. */
export interface GivenFacts extends TableOptions {
  page?: NonNullable<ExportPage>;
  url?: string;
  from?: number;
  to?: number;
  total?: number;
  exportedAt?: number;
  remark?: string;
}

export type UnnamedEntry = Omit<ManifestEntry, 'file'>;

const AS_SHOWN = t(
  '照录页面当时的显示，口径以页面为准。',
  'As the page showed it at the time, by the definitions on the page.',
);
const DEFINITIONS: Record<Shown['kind'], Message> = {
  notes: t(
    '在所选时间范围内首次发布的笔记，每篇为发布至导出时的累计值；曝光晚一天；封面点击率不等于观看 ÷ 曝光。',
    'Notes first published in the time range, each with its totals from then until the export. Impressions lag a day, and the cover click rate is not views ÷ impressions.',
  ),
  trend: t(
    '整个账号在所选时间范围内每天的数值，截至导出前一天；环比是与上一个同样长的周期相比。',
    'The whole account on each day of the time range, up to the day before the export. A change is against the period of the same length before it.',
  ),
  audience: t('导出时各类粉丝所占的比例。', 'Shares of the followers at the time of the export.'),
  text: AS_SHOWN,
  picture: AS_SHOWN,
};

function rowsRange(shown: Shown): DateRange {
  const rows = 'rows' in shown ? shown.rows : [];
  const dates = rows
    .map((row) => ('date' in row ? row.date : row.published_at.slice(0, 10)))
    .sort();
  return { from: dates[0] ?? null, to: dates.at(-1) ?? null };
}

export function entryFor(
  capture: DatedCapture,
  given: GivenFacts,
  account: string,
  now: number,
): UnnamedEntry {
  const { shown, bytes } = capture;
  // A trend lists every day of its period. A note list's rows say little of the filter behind it.
  const ownRange = shown.kind === 'trend' && shown.rows.length > 0 ? rowsRange(shown) : undefined;
  const endOf = (end: 'from' | 'to') =>
    ownRange?.[end] ??
    (given[end] === undefined ? (capture.range?.[end] ?? null) : beijingDate(given[end]));
  return {
    sha256: sha256Of(bytes),
    bytes: bytes.length,
    account,
    source: capture.source,
    kind: shown.kind,
    page: capture.page ?? given.page ?? null,
    page_url: capture.url ?? given.url ?? null,
    time_range: { from: endOf('from'), to: endOf('to') },
    rows_range: rowsRange(shown),
    definition: DEFINITIONS[shown.kind],
    remark: given.remark ?? null,
    coverage:
      shown.kind === 'notes'
        ? coverageOf(shown.rows.length, given.total ?? capture.pageTotal ?? null)
        : null,
    date_order: given.dateOrder,
    exported_at: beijingIso(given.exportedAt ?? capture.takenAt),
    filed_at: beijingIso(now),
  };
}

/** Filing a file again may tell what was unknown. It never replaces what was known. */
export function withGapsFilled(known: ManifestEntry, again: UnnamedEntry): ManifestEntry {
  return {
    ...known,
    page: known.page ?? again.page,
    page_url: known.page_url ?? again.page_url,
    time_range: {
      from: known.time_range.from ?? again.time_range.from,
      to: known.time_range.to ?? again.time_range.to,
    },
    remark: known.remark ?? again.remark,
    coverage: known.coverage?.page_total === null ? again.coverage : known.coverage,
  };
}
