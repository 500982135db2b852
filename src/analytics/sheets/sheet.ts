import { MB } from '../../system/bytes.ts';

export const MAX_FILE_BYTES = 20 * MB;
export const MAX_UNPACKED_BYTES = 64 * MB;
export const MAX_ROWS = 50_000;
/** Cells to the right of this are passed over. */
export const MAX_COLUMNS = 256;

/** A workbook can repeat one long text in every row at no cost in size. */
export const MAX_CELL_LENGTH = 1000;

export type NumberFormat = 'plain' | 'percent' | 'date';

/** A workbook stores 8.4% as 0.084 and a date as a count of days; only the format tells which. */
interface NumberCell {
  value: number;
  format: NumberFormat;
}

export type Cell = string | NumberCell;

export interface Row {
  /** As a spreadsheet or an editor shows it, from 1. */
  number: number;
  cells: (Cell | undefined)[];
}

export interface Sheet {
  name: string;
  /** Without the empty ones. */
  rows: Row[];
}

export interface Workbook {
  path: string;
  format: 'xlsx' | 'csv';
  sheets: Sheet[];
  /** Old Mac workbooks count days from 1904. */
  countsFrom1904?: boolean;
  /** When the workbook says that it was made. */
  createdAt?: number;
}

export function cellText(cell: Cell | undefined): string {
  return typeof cell === 'object' ? String(cell.value) : (cell?.trim() ?? '');
}
