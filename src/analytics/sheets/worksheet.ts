// The cells of a worksheet, and the two tables that they point into: texts and number formats.
import { type Cell, MAX_CELL_LENGTH, MAX_COLUMNS, type NumberFormat, type Row } from './sheet.ts';
import { type Attributes, elementsNamed, visitXml } from './xml.ts';

export interface Lookups {
  strings: string[];
  formats: NumberFormat[];
}

const PERCENT_FORMAT_IDS = [9, 10];
const DATE_FORMAT_IDS: [first: number, last: number][] = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
];

function formatOf(id: number, code: string | undefined): NumberFormat {
  if (code === undefined) {
    if (PERCENT_FORMAT_IDS.includes(id)) return 'percent';
    return DATE_FORMAT_IDS.some(([first, last]) => id >= first && id <= last) ? 'date' : 'plain';
  }
  const withoutLiterals = code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|\\./g, '');
  if (withoutLiterals.includes('%')) return 'percent';
  return /[ymdhs]/i.test(withoutLiterals) ? 'date' : 'plain';
}

/** The format of each cell style, by the style's index. */
export function readFormats(xml: string): NumberFormat[] {
  const custom = elementsNamed(xml, 'numFmt', 'numFmts');
  const codes = new Map(custom.map(({ numFmtId, formatCode }) => [numFmtId, formatCode]));
  return elementsNamed(xml, 'xf', 'cellXfs').map(({ numFmtId }) =>
    formatOf(Number(numFmtId), codes.get(numFmtId)),
  );
}

/** Excel writes a character that XML cannot hold as `_x000D_`. */
function unescapeControls(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\dA-F]{4})_/gi, (_, hex) => String.fromCharCode(Number(`0x${hex}`)));
}

interface Content {
  text: string;
  formula?: string;
}

/** Gathers the text inside each `holder` element, leaving out pronunciation guides. */
function visitHolders(
  xml: string,
  holder: 'si' | 'c',
  onHolder: (content: Content, attributes: Attributes) => void,
  onRow?: (attributes: Attributes) => void,
): void {
  let content: Content = { text: '' };
  let attributes: Attributes = {};
  let openTag = '';
  let isGuide = false;
  visitXml(xml, {
    open(tag, read) {
      openTag = tag;
      if (tag === holder) [content, attributes] = [{ text: '' }, read()];
      else if (tag === 'row') onRow?.(read());
      else if (tag === 'rPh') isGuide = true;
    },
    text(text) {
      if (openTag === 'f') content.formula = text;
      else if (openTag === 'v' || (openTag === 't' && !isGuide)) content.text += text;
    },
    close(tag) {
      openTag = '';
      if (tag === holder) onHolder(content, attributes);
      else if (tag === 'rPh') isGuide = false;
    },
  });
}

/** A text past the limit keeps one character too many, by which its reader refuses it. */
export function readStrings(xml: string): string[] {
  const strings: string[] = [];
  visitHolders(xml, 'si', ({ text }) =>
    strings.push(unescapeControls(text).slice(0, MAX_CELL_LENGTH + 1)),
  );
  return strings;
}

function cellOf({ text, formula }: Content, attributes: Attributes, lookups: Lookups): Cell {
  const { t: type = 'n', s: style } = attributes;
  // A formula without a stored result must not pass for an empty cell.
  if (text === '') return formula && type !== 'str' ? `=${formula}` : '';
  if (type === 'b') return text === '1' ? 'TRUE' : 'FALSE';
  if (type === 's') {
    const shared = lookups.strings[Number(text)];
    if (shared === undefined) throw new RangeError('no such shared string');
    return shared;
  }
  const value = type === 'n' ? Number(text) : NaN;
  if (!Number.isFinite(value)) return unescapeControls(text);
  return { value, format: lookups.formats[Number(style)] ?? 'plain' };
}

/** `C7` is column 2. */
function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) >= 65; at++) {
    column = column * 26 + (address.charCodeAt(at) & 31);
  }
  return column - 1;
}

/** Calls `onRow` for each row that holds something. Rows and cells may lack their addresses. */
export function visitRows(xml: string, lookups: Lookups, onRow: (row: Row) => void): void {
  let row: Row = { number: 0, cells: [] };
  let column = -1;
  const addCell = (content: Content, attributes: Attributes) => {
    column = attributes.r ? columnOf(attributes.r) : column + 1;
    const cell = cellOf(content, attributes, lookups);
    if (cell === '' || column >= MAX_COLUMNS) return;
    if (row.cells.length === 0) onRow(row);
    row.cells[column] = cell;
  };
  const startRow = ({ r }: Attributes) => {
    row = { number: Number(r ?? row.number + 1), cells: [] };
    column = -1;
  };
  visitHolders(xml, 'c', addCell, startRow);
}
