// A header, the rows below it, and cell reading that names the place of any mistake.
import { exportErrors, type RowPlace } from '../../system/errors/analytics.ts';
import { t } from '../../system/message.ts';
import { type DateOrder, findDateOrder, parseDate } from '../cells/dates.ts';
import { findDecimalMark, type NumberRules, parseNumber } from '../cells/numbers.ts';
import { CellProblem } from '../cells/problem.ts';
import {
  type Cell,
  cellText,
  MAX_CELL_LENGTH,
  type Row,
  type Sheet,
  type Workbook,
} from '../sheets/sheet.ts';
import { type ColumnKey, columnKeyOf, isMetricKey } from './names.ts';

const ROWS_SEARCHED = 50;
const TOTALS_LABEL =
  /^(合计|总计|小计|汇总|总和|平均值?|均值|(grand |sub)?totals?|sum|average|mean)[:：]?$/i;
const REMARK = /^(#|注[:：]|备注|说明|数据来源|导出时间|最多导出|note:|source|exported)/i;
const UNIT_OR_NOTHING = /^[(（]?([-%s秒次人个条篇]?)[)）]?$/;

const TOO_LONG = t(
  `一格最多 ${MAX_CELL_LENGTH} 个字，请把它改短。`,
  `Shorten it: a cell may hold ${MAX_CELL_LENGTH} characters.`,
);

interface Column {
  index: number;
  /** As the file spells it. */
  name: string;
}

export interface TableOptions {
  dateOrder?: DateOrder;
}

const keysIn = ({ cells }: Row) => cells.map((cell) => columnKeyOf(cellText(cell)));

export class Table {
  readonly sheet: Sheet;
  readonly header: Row;
  readonly columns = new Map<ColumnKey, Column>();
  readonly #book: Workbook;
  readonly #below: Row[];
  readonly #decimalMark;
  readonly #dateRules;

  /** The table under the first row whose known names `isHeader` accepts. */
  static find(
    book: Workbook,
    sheet: Sheet,
    isHeader: (keys: Set<ColumnKey | undefined>) => boolean,
    options: TableOptions,
  ): Table | undefined {
    const header = sheet.rows.slice(0, ROWS_SEARCHED).find((row) => isHeader(new Set(keysIn(row))));
    return header && new Table(book, sheet, header, options);
  }

  private constructor(book: Workbook, sheet: Sheet, header: Row, options: TableOptions) {
    this.#book = book;
    this.sheet = sheet;
    this.header = header;
    this.#below = sheet.rows.slice(sheet.rows.indexOf(header) + 1);
    keysIn(header).forEach((key, index) => {
      if (!key) return;
      const name = cellText(header.cells[index]);
      if (this.columns.has(key)) throw exportErrors.EXPORT_COLUMN_TWICE(this.place(header), name);
      this.columns.set(key, { index, name });
    });
    const cellsUnder = (isWanted: (key: ColumnKey) => boolean) =>
      [...this.columns.keys()]
        .filter(isWanted)
        .flatMap((key) => this.#below.map((row) => this.cell(row, key)));
    this.#decimalMark = findDecimalMark(cellsUnder((key) => key === 'value' || isMetricKey(key)));
    const dates = cellsUnder((key) => key === 'published_at' || key === 'date');
    this.#dateRules = {
      order: options.dateOrder ?? findDateOrder(dates),
      countsFrom1904: book.countsFrom1904,
    };
  }

  place({ number }: Row): RowPlace {
    const { path, sheets } = this.#book;
    return { path, sheet: sheets.length > 1 ? this.sheet.name : undefined, row: number };
  }

  cell(row: Row, key: ColumnKey): Cell | undefined {
    return row.cells[this.columns.get(key)?.index ?? -1];
  }

  /** The rows of data, without totals, units, remarks and repeats of the header. */
  rows(anchor: ColumnKey): Row[] {
    const rows = this.#below.filter((row) => !this.#isDecoration(row, anchor));
    if (this.#book.format === 'csv') for (const row of rows) this.#assertEven(row);
    return rows;
  }

  #isDecoration(row: Row, anchor: ColumnKey): boolean {
    const anchorText = cellText(this.cell(row, anchor));
    const first = row.cells.find(Boolean);
    const isOneText = row.cells.every((cell) => !cell || cell === first);
    // A note may be titled 合计 or #旅行, but it has a date beside its title.
    if (/\d/.test(anchorText) && !isOneText) return false;
    const cells = row.cells.map(cellText).filter(Boolean);
    return (
      anchorText === this.columns.get(anchor)?.name ||
      (isOneText && REMARK.test(cells[0] ?? '')) ||
      cells.some((text) => TOTALS_LABEL.test(text)) ||
      cells.every((text) => UNIT_OR_NOTHING.test(text))
    );
  }

  /** A separator inside an unquoted cell would move every later figure one column along. */
  #assertEven(row: Row): void {
    const lastFilled = ({ cells }: Row) => cells.findLastIndex((cell) => cellText(cell) !== '');
    const width = this.header.cells.length;
    if (row.cells.length > lastFilled(this.header) && lastFilled(row) < width) return;
    throw exportErrors.EXPORT_ROW_UNEVEN(this.place(row), row.cells.length, width);
  }

  text(row: Row, key: ColumnKey): string {
    return this.#read(row, key, cellText);
  }

  number(row: Row, key: ColumnKey, rules: NumberRules): number | null {
    const { quantity, isSigned, bareRate } = rules;
    const allRules = { quantity, isSigned, bareRate, decimalMark: this.#decimalMark };
    return this.#read(row, key, (cell) => parseNumber(cell, allRules));
  }

  time(row: Row, key: ColumnKey): number {
    return this.#read(row, key, (cell) => parseDate(cell, this.#dateRules));
  }

  #read<T>(row: Row, key: ColumnKey, parse: (cell: Cell | undefined) => T): T {
    const cell = this.cell(row, key);
    try {
      if (typeof cell === 'string' && cell.length > MAX_CELL_LENGTH)
        throw new CellProblem('unreadable', TOO_LONG);
      return parse(cell);
    } catch (error) {
      if (!(error instanceof CellProblem)) throw error;
      const refuse =
        error.kind === 'ambiguous'
          ? exportErrors.EXPORT_CELL_AMBIGUOUS
          : exportErrors.EXPORT_CELL_UNREADABLE;
      throw refuse(this.place(row), this.columns.get(key)?.name ?? key, cellText(cell), error.fix);
    }
  }
}
