// Gathers the exports that a report rests on: those named, or else all that the account has filed.
import { basename, join } from 'node:path';
import type { Coverage } from '#schemas/export-manifest';
import { coverageOf } from '../coverage.ts';
import { captureOf, readCaptures, type Shown } from '../filing/capture.ts';
import { type Filed, intactBytes, pathOf } from '../filing/manifest.ts';
import type { TableOptions } from '../tables/table.ts';
import type { History } from './history.ts';

interface Dated {
  shown: Shown;
  exportedAt: number;
  pageTotal?: Coverage['page_total'];
}

function historyOf(exports: Dated[], leftOut: string[]): History {
  const history: History = { noteLists: [], trends: [], exportTimes: [], leftOut };
  for (const { shown, exportedAt, pageTotal } of exports.toSorted(
    (a, b) => a.exportedAt - b.exportedAt,
  )) {
    if (shown.kind === 'text' || shown.kind === 'picture') continue;
    if (shown.kind === 'notes') {
      const coverage = coverageOf(shown.rows.length, pageTotal ?? null);
      history.noteLists.push({ rows: shown.rows, exportedAt, coverage });
    }
    if (shown.kind === 'trend') history.trends.push({ ...shown, exportedAt });
    if ('audience' in shown) history.audience = shown.audience ?? history.audience;
    history.exportTimes.push(exportedAt);
  }
  return history;
}

export async function historyOfFiles(
  paths: string[],
  now: number,
  options: TableOptions,
): Promise<History> {
  const captures = await readCaptures(paths, now, options);
  return historyOf(
    captures.map((capture) => ({ ...capture, exportedAt: capture.takenAt })),
    [],
  );
}

export async function historyOfFiled(all: Filed[]): Promise<History> {
  const exports: Dated[] = [];
  const lost = new Map<string, string>();
  for (const filed of all.filter(({ entry }) => entry.source !== 'screenshot')) {
    const { entry, folder } = filed;
    const bytes = intactBytes(filed);
    if (!bytes) {
      lost.set(entry.sha256, join(basename(folder), entry.file));
      continue;
    }
    // The original has been filed again.
    lost.delete(entry.sha256);
    const { shown } = await captureOf(bytes, pathOf(filed), { dateOrder: entry.date_order });
    exports.push({
      shown,
      exportedAt: Date.parse(entry.exported_at),
      pageTotal: entry.coverage?.page_total,
    });
  }
  return historyOf(exports, [...lost.values()]);
}
