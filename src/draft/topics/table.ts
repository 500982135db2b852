// A list of topics that was kept in a spreadsheet, known by its header.
import { parse } from 'csv-parse/sync';

export const NAME_COLUMN = /^(?:话题|话题名称?|名称|标签|topics?|tags?|names?)$/i;
const COUNT_COLUMN = /^(?:浏览[量数]?|热度|views?)$/i;
const NO_TOPIC = /^(?:|[合总]计|total|[-: ]+)$/i;
/** A title and a few blank lines may stand above the header. */
const LAST_HEADER_LINE = 6;

function cellsOf(line: string, delimiter: string): string[] {
  try {
    return parse(line, { delimiter, relax_quotes: true, trim: true })[0] ?? [];
  } catch {
    return line.split(delimiter);
  }
}

/** Undefined when the text has no header that names a column of topics and one of views. */
export function tableRows(text: string): { name: string; count: string }[] | undefined {
  const lines = text.split('\n');
  for (const [at, line] of lines.slice(0, LAST_HEADER_LINE).entries()) {
    const delimiter = /[\t,，;|]/.exec(line)?.[0] ?? '\t';
    const header = cellsOf(line, delimiter);
    const nameAt = header.findIndex((cell) => NAME_COLUMN.test(cell));
    const countAt = header.findIndex((cell) => COUNT_COLUMN.test(cell));
    if (nameAt < 0 || countAt < 0) continue;
    return lines
      .slice(at + 1)
      .map((row) => cellsOf(row, delimiter))
      .map((cells) => ({ name: cells[nameAt] ?? '', count: cells[countAt] ?? '' }))
      .filter(({ name }) => !NO_TOPIC.test(name));
  }
  return undefined;
}
