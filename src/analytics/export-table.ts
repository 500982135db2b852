import { exportErrors } from '../system/errors/analytics.ts';
import { readBytes } from '../system/read-file.ts';
import { coverageOf } from './coverage.ts';
import { captureOf } from './filing/capture.ts';
import { METRIC_KEYS, noteTotals } from './metrics.ts';
import { refuseToOverwrite } from './originals.ts';
import type { ExportTable } from './read-export.ts';
import { MAX_FILE_BYTES } from './sheets/sheet.ts';
import { toCsv } from './tables/csv-out.ts';
import { NOTE_COLUMNS } from './tables/note-list.ts';
import type { TableOptions } from './tables/table.ts';

export type TableResult = Awaited<ReturnType<typeof exportTable>>;

function csvOf(table: ExportTable): string {
  if (table.kind === 'notes') return toCsv(NOTE_COLUMNS, table.rows);
  const [day = {}] = table.rows;
  return toCsv(['date', ...METRIC_KEYS.filter((key) => key in day)], table.rows);
}

export async function exportTable(path: string, options: TableOptions & { csv?: string }) {
  const { shown: table, pageTotal = null } = await captureOf(
    readBytes(path, MAX_FILE_BYTES),
    path,
    options,
  );
  if (table.kind !== 'notes' && table.kind !== 'trend') throw exportErrors.EXPORT_NO_TABLE(path);
  if (options.csv) {
    refuseToOverwrite(options.csv, [path]);
    const { writeFile } = await import('../system/write-file.ts');
    writeFile(options.csv, csvOf(table), { durable: false });
  }
  if (table.kind === 'trend') return { ok: true, ...table };
  const { kind, rows, warnings } = table;
  const coverage = coverageOf(rows.length, pageTotal);
  return { ok: true, kind, rows, totals: noteTotals(rows), coverage, warnings };
}
