import { parse as parsePath } from 'node:path';
import { CsvError, parse } from 'csv-parse/sync';
import { exportErrors } from '../../system/errors/analytics.ts';
import { MAX_COLUMNS, MAX_ROWS, type Row, type Workbook } from './sheet.ts';

const SEPARATORS = [',', ';', '\t', '|', '，'];
const LINES_SEARCHED = 50;
const SEPARATOR_LINE = /^"?sep=(.)"?[ \t]*\n/i;

/** The separator that splits some early line into the most column names. */
function findSeparator(text: string, isColumnName: (cell: string) => boolean): string {
  const lines = text.split('\n', LINES_SEARCHED);
  const namesIn = (line: string, separator: string) =>
    line.split(separator, MAX_COLUMNS).filter((cell) => isColumnName(cell.replaceAll('"', '')));
  const score = (separator: string) =>
    Math.max(...lines.map((line) => namesIn(line, separator).length));
  return SEPARATORS.reduce((best, separator) =>
    score(separator) > score(best) ? separator : best,
  );
}

function readRows(text: string, delimiter: string, path: string): Row[] {
  const rows: Row[] = [];
  let nextLine = 1;
  const keep = (cells: string[], { lines }: { lines: number }) => {
    if (cells.some((cell) => cell.trim() !== '')) rows.push({ number: nextLine, cells });
    if (rows.length > MAX_ROWS) throw exportErrors.EXPORT_TOO_MANY_ROWS(path, MAX_ROWS);
    nextLine = lines + 1;
    return null;
  };
  try {
    parse(text, {
      delimiter,
      record_delimiter: '\n',
      ltrim: delimiter !== '\t',
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: false,
      on_record: keep,
    });
  } catch (error) {
    throw error instanceof CsvError
      ? exportErrors.EXPORT_QUOTE_OPEN({ path, row: nextLine })
      : error;
  }
  return rows;
}

export function readCsv(
  text: string,
  path: string,
  isColumnName: (cell: string) => boolean,
): Workbook {
  const declared = SEPARATOR_LINE.exec(text)?.[1];
  // Old DOS programs end a file with Ctrl-Z. The separator's line stays, empty, to keep the count.
  const content = text.replace(SEPARATOR_LINE, '\n').replaceAll('\u001A', '');
  const rows = readRows(content, declared ?? findSeparator(content, isColumnName), path);
  return { path, format: 'csv', sheets: [{ name: parsePath(path).name, rows }] };
}
