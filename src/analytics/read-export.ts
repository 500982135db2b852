import { exportErrors } from '../system/errors/analytics.ts';
import { readBytes } from '../system/read-file.ts';
import { openWorkbook } from './sheets/open.ts';
import { MAX_FILE_BYTES, type Workbook } from './sheets/sheet.ts';
import { columnKeyOf } from './tables/names.ts';
import { type NoteList, readNoteList } from './tables/note-list.ts';
import type { TableOptions } from './tables/table.ts';
import { readTrend, type Trend } from './tables/trend.ts';

export type ExportTable = NoteList | Trend;

export function openExport(bytes: Buffer, path: string): Promise<Workbook> {
  return openWorkbook(bytes, path, (cell) => columnKeyOf(cell) !== undefined);
}

export function tableIn(book: Workbook, options: TableOptions): ExportTable {
  const table = readNoteList(book, options) ?? readTrend(book, options);
  if (!table) throw exportErrors.EXPORT_NO_TABLE(book.path);
  return table;
}

/** Reads a note list or a trend workbook, as the site gave it or as it was saved again. */
export async function readExport(path: string, options: TableOptions = {}): Promise<ExportTable> {
  return tableIn(await openExport(readBytes(path, MAX_FILE_BYTES), path), options);
}
