// Whether a note list holds every note, as far as anything shows.
import type { Coverage } from '#schemas/export-manifest';
import { type Message, t } from '../system/message.ts';

/** The site's export stops at this many notes. */
const ROW_CAP = 1000;

export function coverageOf(rows: number, total: number | null): Coverage {
  const verdict = (complete: Coverage['complete'], reason: Coverage['reason']) => ({
    rows,
    page_total: total,
    complete,
    reason,
  });
  if (rows === total) return verdict(true, 'matches_total');
  if (rows === ROW_CAP) return verdict(false, 'row_cap');
  if (total === null)
    return rows > ROW_CAP ? verdict(false, 'row_cap') : verdict(null, 'total_unknown');
  return rows < total ? verdict(false, 'fewer_than_total') : verdict(null, 'more_than_total');
}

export function describeCoverage({ rows, page_total: total, reason }: Coverage): Message {
  const wordings = {
    matches_total: t(
      `完整：${rows} 篇，与页面显示的总数一致。`,
      `Complete: ${rows} of the ${total} that the page lists.`,
    ),
    fewer_than_total: t(
      `不完整：页面显示 ${total} 篇，这里只有 ${rows} 篇。`,
      `Incomplete: only ${rows} of the ${total} that the page lists.`,
    ),
    row_cap: t(
      `不完整：网站一次最多导出 ${ROW_CAP} 篇，请缩小时间范围分几次导出。`,
      `Incomplete: the site exports at most ${ROW_CAP} notes at a time. Export shorter date ranges.`,
    ),
    more_than_total: t(
      `无法确认是否完整：这里有 ${rows} 篇，比页面显示的 ${total} 篇还多，两者的时间范围可能不同。`,
      `Completeness unknown: ${rows} notes against the page's ${total}, so their date ranges may differ.`,
    ),
    total_unknown: t(
      '无法确认是否完整：不知道页面显示的总数；导出只含页面所选时间范围内的笔记（默认近 30 日）。',
      "Completeness unknown: the page's total was not recorded, and an export follows the page's date filter (30 days by default).",
    ),
  };
  return wordings[reason];
}
