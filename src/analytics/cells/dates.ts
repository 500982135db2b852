// Times as spreadsheets and people write them. Without a zone they are Beijing time.
import { t } from '../../system/message.ts';
import { DAY, parseTime } from '../../system/time.ts';
import { type Cell, cellText } from '../sheets/sheet.ts';
import { CellProblem, plainText } from './problem.ts';

export type DateOrder = 'day-first' | 'month-first';

export interface DateRules {
  /** Of a date that ends with its year. */
  order?: DateOrder;
  countsFrom1904?: boolean;
}

const SECOND = 1000;
const SERIAL_ZERO = {
  1900: Date.parse('1899-12-30T00:00+08:00'),
  1904: Date.parse('1904-01-01T00:00+08:00'),
};
/** A number outside these years is no date of a note, in whatever unit. */
const [EARLIEST, LATEST] = [Date.UTC(2010, 0), Date.UTC(2100, 0)];
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const LONGEST_DATE = 60;

const YEAR_LAST = /^(\d{1,2})([-/.])(\d{1,2})\2(\d{4}|\d{2})(?!\d)(.*)$/;
const DAY_THEN_NAME =
  /^(?<day>\d{1,2})[ -](?<name>[a-z]{3,9})\.?[ -](?<year>\d{4}|\d{2})\b(?<clock>.*)$/i;
const NAME_THEN_DAY = /^(?<name>[a-z]{3,9})\.? (?<day>\d{1,2}),? (?<year>\d{4})(?<clock>.*)$/i;
const COMPACT = /^(20\d\d)(\d\d)(\d\d)(?:[T ]?(\d\d):?(\d\d):?(\d\d)?)?$/;
const HALF_DAY = /(?:(上午|下午) ?)?(\d{1,2})(:\d\d(?::\d\d)?) ?(am|pm)?/i;

const UNREADABLE = t(
  '请写成 2026-03-24 17:33:05 这样的北京时间。',
  'Write a Beijing time such as 2026-03-24 17:33:05.',
);
const AMBIGUOUS = t(
  '分不清日和月：请加上 --date-order day-first 或 month-first，或写成 2026-03-04。',
  'Day and month could be either way round: add --date-order day-first or month-first, or write 2026-03-04.',
);

function orderShownBy(text: string): DateOrder | undefined {
  const [, first, separator, second, year] = YEAR_LAST.exec(text) ?? [];
  if (Number(second) > 12) return 'month-first';
  if (separator === '.') return 'day-first';
  // 26/3/24 is also how a Chinese spreadsheet writes 24 March 2026.
  return Number(first) > 12 && year?.length === 4 ? 'day-first' : undefined;
}

/** The order of day and month in a column, unless its dates show none or both. */
export function findDateOrder(cells: (Cell | undefined)[]): DateOrder | undefined {
  const shown = new Set(cells.map((cell) => orderShownBy(cellText(cell))));
  shown.delete(undefined);
  return shown.size === 1 ? [...shown][0] : undefined;
}

function fromNumber(value: number, { countsFrom1904 }: DateRules): number | undefined {
  const fromSerial = SERIAL_ZERO[countsFrom1904 ? 1904 : 1900] + value * DAY;
  const time = [fromSerial, value * SECOND, value].find((at) => at >= EARLIEST && at < LATEST);
  return time && Math.round(time / SECOND) * SECOND;
}

function yearFirst(text: string, rules: DateRules): string {
  const fullYear = (year = '') => year.padStart(4, '20');
  const named = (DAY_THEN_NAME.exec(text) ?? NAME_THEN_DAY.exec(text))?.groups;
  if (named) {
    const month = MONTHS.indexOf(named.name?.slice(0, 3).toLowerCase() ?? '') + 1;
    return `${fullYear(named.year)}-${month}-${named.day}${named.clock}`;
  }
  const [, first, , second, year, clock] = YEAR_LAST.exec(text) ?? [];
  if (first === undefined) return text;
  const order = Number(first) === Number(second) ? 'day-first' : rules.order;
  if (!order) throw new CellProblem('ambiguous', AMBIGUOUS);
  const [day, month] = order === 'day-first' ? [first, second] : [second, first];
  return `${fullYear(year)}-${month}-${day}${clock}`;
}

function in24Hours(text: string): string {
  return text.replace(HALF_DAY, (whole, before?: string, hour = '', rest = '', after?: string) => {
    const half = before ?? after;
    if (!half) return whole;
    return `${(Number(hour) % 12) + (/下午|pm/i.test(half) ? 12 : 0)}${rest}`;
  });
}

function fromText(text: string, rules: DateRules): number | undefined {
  const [, year, month, day, hour = '00', minute = '00', second = '00'] = COMPACT.exec(text) ?? [];
  if (year) return parseTime(`${year}-${month}-${day} ${hour}:${minute}:${second}`);
  if (/^\d+([.,]\d+)?$/.test(text)) return fromNumber(Number(text.replace(',', '.')), rules);
  const spelling = in24Hours(yearFirst(text, rules))
    .replace(/,| ?(星期|周)[一二三四五六日天]/g, ' ')
    .replace(/ ?([年月]) ?| (?=日)/g, '$1')
    .replace('点', '时')
    .replace(/([时分:])(\d)(?!\d)/g, '$10$2');
  return parseTime(spelling);
}

/** Milliseconds since the epoch. Throws CellProblem. */
export function parseDate(cell: Cell | undefined, rules: DateRules): number {
  const text = cellText(cell).slice(0, LONGEST_DATE);
  const time = parseTime(text) ?? fromText(plainText(text), rules);
  if (time === undefined) throw new CellProblem('unreadable', UNREADABLE);
  return time;
}
