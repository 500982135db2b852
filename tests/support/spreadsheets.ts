// Workbooks written as the Creator Center writes them, and the other ways that Excel saves a cell.
import { strToU8, zipSync } from 'fflate';
import { escapeHtml } from '../../src/system/html.ts';

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const CONTENT = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

export const NOTE_HEADER: string[] =
  '笔记标题 首次发布时间 体裁 曝光 观看量 封面点击率 点赞 评论 收藏 涨粉 分享 人均观看时长 弹幕'.split(
    ' ',
  );

/** `{xml}` is a cell's own attributes and content, from just after its address. */
export type TestCell = string | number | null | { xml: string };

export const percentCell = (fraction: number) => ({ xml: ` s="1"><v>${fraction}</v>` });
export const dateCell = (serial: number) => ({ xml: ` s="2"><v>${serial}</v>` });

function cellXml(cell: TestCell, address: string): string {
  if (cell === null) return '';
  const open = `<c r="${address}"`;
  if (typeof cell === 'object') return `${open}${cell.xml}</c>`;
  if (typeof cell === 'string')
    return `${open} t="inlineStr"><is><t>${escapeHtml(cell)}</t></is></c>`;
  return `${open} t="n"><v>${Number.isInteger(cell) ? cell.toFixed(1) : cell}</v></c>`;
}

function sheetXml(rows: TestCell[][]): string {
  const rowsXml = rows.map((cells, row) => {
    const address = (column: number) => String.fromCharCode(65 + column) + (row + 1);
    const content = cells.map((cell, column) => cellXml(cell, address(column))).join('');
    return `<row r="${row + 1}">${content}</row>`;
  });
  return `<worksheet xmlns="${MAIN}"><sheetData>${rowsXml.join('')}</sheetData></worksheet>`;
}

function relationships(links: [id: string, type: string, target: string][]): string {
  const items = links.map(
    ([id, type, target]) =>
      `<Relationship Id="${id}" Type="${OFFICE}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${PACKAGE}/relationships">${items.join('')}</Relationships>`;
}

/** The files inside a workbook, for a test that changes one before `zip`. */
export function workbookParts(sheets: Record<string, TestCell[][]>): Record<string, string> {
  const parts = Object.entries(sheets).map(([name, rows], index) => ({
    id: `rId${index + 3}`,
    tag: `<sheet name="${name}" r:id="rId${index + 3}" sheetId="${index + 1}"/>`,
    target: `worksheets/sheet${index + 1}.xml`,
    xml: sheetXml(rows),
  }));
  const override = (part: string, type: string) =>
    `<Override PartName="/xl/${part}" ContentType="${CONTENT}.${type}+xml"/>`;
  return {
    '[Content_Types].xml': `<Types xmlns="${PACKAGE}/content-types">
      <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
      ${override('workbook.xml', 'sheet.main')}${override('styles.xml', 'styles')}
      ${parts.map(({ target }) => override(target, 'worksheet')).join('')}</Types>`,
    '_rels/.rels': relationships([['rId1', 'officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${OFFICE}">
      <workbookPr date1904="false"/><sheets>${parts.map(({ tag }) => tag).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships([
      ['rId2', 'styles', 'styles.xml'],
      ...parts.map(({ id, target }): [string, string, string] => [id, 'worksheet', target]),
    ]),
    'xl/styles.xml': `<styleSheet xmlns="${MAIN}">
      <cellXfs><xf numFmtId="0"/><xf numFmtId="10"/><xf numFmtId="22"/></cellXfs></styleSheet>`,
    ...Object.fromEntries(parts.map(({ target, xml }) => [`xl/${target}`, xml])),
  };
}

export function zip(parts: Record<string, string>, level: 0 | 6 = 6): Buffer {
  const files = Object.entries(parts).map(([name, text]) => [name, strToU8(text)]);
  return Buffer.from(zipSync(Object.fromEntries(files), { level, mtime: '2026-01-15' }));
}

/** `xlsx({Sheet1: rows})` */
export const xlsx = (sheets: Record<string, TestCell[][]>) => zip(workbookParts(sheets));

/** The site's 笔记列表明细表.xlsx, from rows in the order of NOTE_HEADER. */
export function noteListXlsx(rows: TestCell[][]): Buffer {
  const banner = NOTE_HEADER.map(() => '最多导出排序后前1000条笔记');
  return xlsx({ Sheet1: [banner, NOTE_HEADER, ...rows] });
}
