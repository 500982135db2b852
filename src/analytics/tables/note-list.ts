// 笔记列表明细表: one row a note, with its totals since it was published.
import { exportErrors } from '../../system/errors/analytics.ts';
import { type Message, t } from '../../system/message.ts';
import { beijingIso } from '../../system/time.ts';
import { plainText } from '../cells/problem.ts';
import {
  METRICS,
  NOTE_METRICS,
  type NoteKind,
  type NoteRow,
  withoutLaggingZeros,
} from '../metrics.ts';
import type { Row, Workbook } from '../sheets/sheet.ts';
import { withoutFormulaGuard } from './csv-out.ts';
import { type ColumnKey, isNamedPercent } from './names.ts';
import { Table, type TableOptions } from './table.ts';

export const NOTE_COLUMNS = ['title', 'published_at', 'kind', ...NOTE_METRICS] as const;

export interface NoteList {
  kind: 'notes';
  rows: NoteRow[];
  warnings: Message[];
}

const KINDS: [NoteKind, RegExp][] = [
  ['image', /^(图文|图片|image|normal)/i],
  ['video', /^(视频|video)/i],
  ['article', /^(长文|article)/i],
];

function kindOf(text: string): NoteKind | null {
  if (/^-*$/.test(text)) return null;
  return KINDS.find(([, names]) => names.test(text))?.[0] ?? 'other';
}

function isNoteHeader(keys: Set<ColumnKey | undefined>): boolean {
  const hasFigures = NOTE_METRICS.some((key) => keys.has(key));
  return hasFigures && (keys.has('title') || keys.has('published_at'));
}

function noteReader(table: Table): (row: Row) => NoteRow {
  const isOurCsv = table.columns.get('title')?.name.toLowerCase() === 'title';
  const rateName = table.columns.get('cover_click_rate')?.name ?? '';
  const bareRate = isNamedPercent(rateName) ? 'percent' : 'fraction';
  return (row) => {
    const title = table.text(row, 'title');
    const note = {
      title: isOurCsv ? withoutFormulaGuard(title) : title,
      published_at: beijingIso(table.time(row, 'published_at')),
      kind: kindOf(plainText(table.text(row, 'kind'))),
    } as NoteRow;
    for (const key of NOTE_METRICS) {
      note[key] = table.number(row, key, { quantity: METRICS[key].quantity, bareRate });
    }
    return withoutLaggingZeros(note);
  };
}

function warningsFor(table: Table, rows: NoteRow[], otherSheets: string[]): Message[] {
  const missing = NOTE_COLUMNS.filter((key) => !table.columns.has(key)).join(', ');
  const unknownKinds = rows.filter(({ kind }) => kind === 'other').length;
  const others = otherSheets.join(', ');
  return [
    missing &&
      t(`表里没有这些列，已留空：${missing}`, `Not in the file, so left empty: ${missing}`),
    unknownKinds &&
      t(
        `有 ${unknownKinds} 篇的体裁不是图文、视频或长文，记为 other。`,
        `Notes of a kind that is not image, video or article, read as "other": ${unknownKinds}`,
      ),
    others &&
      t(
        `只读了“${table.sheet.name}”表；这些表里也有笔记列表：${others}`,
        `Only the sheet "${table.sheet.name}" was read. These hold note lists too: ${others}`,
      ),
  ].filter((warning) => typeof warning === 'object');
}

export function readNoteList(book: Workbook, options: TableOptions): NoteList | undefined {
  const [table, ...others] = book.sheets.flatMap(
    (sheet) => Table.find(book, sheet, isNoteHeader, options) ?? [],
  );
  if (!table) return undefined;
  if (!table.columns.has('published_at')) {
    throw exportErrors.EXPORT_COLUMN_MISSING(table.place(table.header), '首次发布时间');
  }
  const rows = table.rows('published_at').map(noteReader(table));
  const otherSheets = others.map(({ sheet }) => sheet.name);
  return { kind: 'notes', rows, warnings: warningsFor(table, rows, otherSheets) };
}
