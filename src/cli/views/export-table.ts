import { describeCoverage } from '../../analytics/coverage.ts';
import type { TableResult } from '../../analytics/export-table.ts';
import { countOf, formatCount, listFigures, titleOf } from '../../analytics/format.ts';
import type { DayRow, NoteRow } from '../../analytics/metrics.ts';
import { concat, t } from '../../system/message.ts';
import { quoteForShell } from '../../system/shell.ts';
import type { Line } from '../frame/command.ts';
import { nextStep } from '../frame/print.ts';

const ROWS_SHOWN = 10;

function span(dates: string[]): string {
  const sorted = dates.map((date) => date.slice(0, 10)).sort();
  return sorted.length > 0 ? ` (${sorted[0]} – ${sorted.at(-1)})` : '';
}

function rowLine(row: NoteRow | DayRow): Line {
  if ('date' in row) return concat(`  ${row.date}  `, listFigures(row));
  const figures = listFigures(row, ['impressions', 'views', 'likes']);
  return concat(`  ${row.published_at.slice(0, 10)}  `, titleOf(row), '  ', figures);
}

function heading({ kind, rows }: TableResult): Line {
  const dates = span(rows.map((row) => ('date' in row ? row.date : row.published_at)));
  const count = formatCount(rows.length);
  return kind === 'notes'
    ? t(`${count} 篇笔记${dates}`, `${countOf(rows.length, 'note')}${dates}`)
    : t(`${count} 天的趋势${dates}`, `A trend of ${countOf(rows.length, 'day')}${dates}`);
}

export function tableLines(table: TableResult, path: string, csv?: string): Line[] {
  const more = table.rows.length - ROWS_SHOWN;
  const report = `xhs-skill export report ${quoteForShell(path)}`;
  return [
    heading(table),
    ...table.rows.slice(0, ROWS_SHOWN).map(rowLine),
    more > 0 &&
      t(`  …还有 ${more} 行，见 --json 或 --csv`, `  …and ${more} more: see --json or --csv`),
    Object.keys(table.totals).length > 0 &&
      concat(t('合计：', 'In all: '), listFigures(table.totals)),
    table.kind === 'notes' && describeCoverage(table.coverage),
    ...table.warnings.map((warning) => concat('! ', warning)),
    csv !== undefined && t(`已写入 ${csv}`, `Wrote ${csv}`),
    nextStep(t(`生成报告：${report}`, `Make a report: ${report}`)),
  ].filter((line) => line !== false);
}
