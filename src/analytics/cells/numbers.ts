// Numbers as spreadsheets and people write them: 727.0, 12,345, 1 234,5, 1.2万, 8.4%, 1分30秒.
import { t } from '../../system/message.ts';
import type { Cell } from '../sheets/sheet.ts';
import { CellProblem, plainText } from './problem.ts';

export type DecimalMark = '.' | ',';
export type Quantity = 'count' | 'rate' | 'seconds';

export interface NumberRules {
  quantity: Quantity;
  /** What the table's other cells show the decimal mark to be. */
  decimalMark?: DecimalMark;
  /** May be below zero, so that -1 is a figure and not the site's "not ready". */
  isSigned?: boolean;
  /** What a rate without a % sign is. */
  bareRate?: 'fraction' | 'percent' | 'unknown';
}

const NOT_READY = /^(|[-–—]+|\/|n\/?a|null|暂无(数据)?|(数据)?(统计|更新|计算)中)$/i;
const SITE_NOT_READY = -1;
const LONGEST_NUMBER = 40;
const NUMBER =
  /^([+-]?)([\d.,' ]*\d)(?:e([+-]?\d{1,3}))? ?(万|亿|千|w|k)? ?(%|秒|s|sec|次|人|个|篇)?$/i;
const DURATIONS = [
  /^(?:(\d+) ?(?:小时|时|h))? ?(?:(\d+) ?(?:分钟|分|min|m))? ?(?:(\d+(?:\.\d+)?) ?(?:秒|s))?$/i,
  /^(?:(\d+):)?(\d+):([0-5]\d(?:\.\d+)?)$/,
];
const POWERS: Record<string, number> = { 千: 3, k: 3, 万: 4, w: 4, 亿: 8 };
const UNITS: Record<Quantity, string[]> = {
  count: ['次', '人', '个', '篇'],
  rate: ['%'],
  seconds: ['秒', 's', 'sec'],
};
/** `1,234` and `1.234`: a thousand and more, or one and a bit. */
const EITHER_WAY = /^[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^\d{1,3}(?:[.,' ]\d{3})+$|^\d*$/;

const FIXES = {
  count: t(
    '请写成不小于 0 的整数（如 12345 或 1.2万）；没有数据就留空。',
    'Write a whole number from 0 up, such as 12345 or 1.2万. Leave it empty if there is no figure.',
  ),
  rate: t(
    '请写成 0.084 或 8.4%；没有数据就留空。',
    'Write it as 0.084 or 8.4%. Leave it empty if there is no figure.',
  ),
  seconds: t(
    '请写成秒数（如 18 或 18秒）；没有数据就留空。',
    'Write seconds, such as 18 or 18秒. Leave it empty if there is no figure.',
  ),
  grouping: t(
    '分不清是千位分隔符还是小数点：请去掉千位分隔符。',
    'The mark may separate thousands or decimals: write the number without a thousands separator.',
  ),
  percent: t(
    '分不清是比例还是百分数：请加上 %，或在列名后写 (%)。',
    'It may be a fraction or a percentage: add a % sign, or put (%) after the column name.',
  ),
};

const otherMark = (mark: string): DecimalMark => (mark === '.' ? ',' : '.');

/** The decimal mark that these digits prove, if they prove one. */
function markShownBy(digits: string): DecimalMark | undefined {
  const marks: string[] = digits.match(/[.,]/g) ?? [];
  const last = marks.at(-1) as DecimalMark | undefined;
  if (!last || EITHER_WAY.test(digits)) return undefined;
  return marks.indexOf(last) < marks.length - 1 ? otherMark(last) : last;
}

const splitNumber = (text: string) => (text.length > LONGEST_NUMBER ? null : NUMBER.exec(text));

/** The decimal mark of a table's figures, unless they show none or both. */
export function findDecimalMark(cells: Iterable<Cell | undefined>): DecimalMark | undefined {
  const shown = new Set<DecimalMark | undefined>();
  for (const cell of cells) {
    if (typeof cell !== 'string' || !/[.,．，]/.test(cell)) continue;
    shown.add(markShownBy(splitNumber(plainText(cell))?.[2] ?? ''));
  }
  shown.delete(undefined);
  return shown.size === 1 ? [...shown][0] : undefined;
}

function decimalMarkOf(digits: string, isScaled: boolean, rules: NumberRules): DecimalMark {
  if (!EITHER_WAY.test(digits)) return markShownBy(digits) ?? '.';
  const mark = digits.includes('.') ? '.' : ',';
  const isWhole = rules.quantity === 'count' && !isScaled;
  if (rules.decimalMark) return rules.decimalMark;
  // With nothing else to go by, 12,345 is the usual count and 1.234 the usual decimal.
  if (mark === (isWhole ? ',' : '.')) return '.';
  throw new CellProblem('ambiguous', FIXES.grouping);
}

/** Moves the decimal point in the text, so that 8.4% is 0.084 and not 0.08400000000000002. */
function shift(value: number | string, places: number): number {
  const [digits, exponent = 0] = String(value).split('e');
  return Number(`${digits}e${Number(exponent) + places}`);
}

interface Written {
  value: number;
  /** It carried a % sign, and `value` is already the fraction. */
  isPercent: boolean;
}

function readDuration(text: string): number {
  const parts = DURATIONS.map((form) => form.exec(text)).find(Boolean);
  if (!parts) return NaN;
  const [hours = 0, minutes = 0, seconds = 0] = parts.slice(1).map((part) => Number(part ?? 0));
  return hours * 3600 + minutes * 60 + seconds;
}

function readWritten(text: string, rules: NumberRules): Written {
  const [, sign, digits, exponent = 0, scale = '', unit] = splitNumber(text) ?? [];
  if (digits === undefined) {
    return { value: rules.quantity === 'seconds' ? readDuration(text) : NaN, isPercent: false };
  }
  const mark = decimalMarkOf(digits, scale !== '' || exponent !== 0, rules);
  const [whole = '', fraction = '0', ...rest] = digits.split(mark);
  const fitsColumn = unit === undefined || UNITS[rules.quantity].includes(unit.toLowerCase());
  const isPercent = unit === '%';
  if (!fitsColumn || rest.length > 0 || !GROUPED.test(whole)) return { value: NaN, isPercent };
  const places = Number(exponent) + (POWERS[scale.toLowerCase()] ?? 0) - (isPercent ? 2 : 0);
  return { value: shift(`${sign}${whole.replace(/\D/g, '')}.${fraction}`, places), isPercent };
}

function readCell(cell: Cell, rules: NumberRules): Written | null {
  if (typeof cell === 'object') {
    const isPercent = cell.format === 'percent';
    // Excel stores 0.084 as 8.4000000000000005E-2, and keeps 15 digits of a sum.
    const value = Number.isInteger(cell.value) ? cell.value : Number(cell.value.toPrecision(15));
    return { value: cell.format === 'date' ? NaN : value, isPercent };
  }
  if (/^\d+$/.test(cell)) return { value: Number(cell), isPercent: false };
  const text = plainText(cell);
  return NOT_READY.test(text) ? null : readWritten(text, rules);
}

function asFraction({ value, isPercent }: Written, { bareRate = 'fraction' }: NumberRules): number {
  if (isPercent || value === 0) return value;
  if (bareRate === 'percent') return shift(value, -2);
  if (bareRate === 'unknown' || value > 1) throw new CellProblem('ambiguous', FIXES.percent);
  return value;
}

/** A rate comes as a fraction. A figure that is not ready is null. Throws CellProblem. */
export function parseNumber(cell: Cell | undefined, rules: NumberRules): number | null {
  const written = readCell(cell ?? '', rules);
  if (written === null) return null;
  const { value, isPercent } = written;
  const saysNotReady = value === SITE_NOT_READY || (isPercent && value === SITE_NOT_READY / 100);
  if (saysNotReady && !rules.isSigned) return null;
  const isInRange =
    rules.quantity === 'count' ? Number.isSafeInteger(value) : Number.isFinite(value);
  if (!isInRange || (value < 0 && !rules.isSigned)) {
    throw new CellProblem('unreadable', FIXES[rules.quantity]);
  }
  return rules.quantity === 'rate' ? asFraction(written, rules) : value;
}
