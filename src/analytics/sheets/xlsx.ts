// Ready-made readers unpack without a limit, pad a sheet out to its farthest cell, and turn
// #DIV/0! into an empty cell. So the zip and the XML come from libraries, and this joins them.
import { posix } from 'node:path';
import { exportErrors } from '../../system/errors/analytics.ts';
import { isXhsError } from '../../system/errors/error.ts';
import { parseTime } from '../../system/time.ts';
import { openArchive } from './archive.ts';
import { MAX_ROWS, type Row, type Sheet, type Workbook } from './sheet.ts';
import { readFormats, readStrings, visitRows } from './worksheet.ts';
import { elementsNamed } from './xml.ts';

const WORKBOOK = 'xl/workbook.xml';
const LINKS = 'xl/_rels/workbook.xml.rels';

function creationTime(xml: string): number | undefined {
  return parseTime(/<dcterms:created[^<>]*>([^<]*)/.exec(xml)?.[1] ?? '');
}

export async function readXlsx(bytes: Buffer, path: string): Promise<Workbook> {
  const archive = await openArchive(bytes, path);

  async function readPart<T>(name: string, parse: (xml: string) => T): Promise<T | undefined> {
    const xml = await archive.text(name);
    try {
      return xml === undefined ? undefined : parse(xml);
    } catch (error) {
      throw isXhsError(error) ? error : exportErrors.EXPORT_DAMAGED(path, name);
    }
  }

  const book = await readPart(WORKBOOK, (xml) => ({
    tabs: elementsNamed(xml, 'sheet'),
    settings: elementsNamed(xml, 'workbookPr')[0],
  }));
  if (!book) throw exportErrors.EXPORT_OTHER_FORMAT(path);
  const links = (await readPart(LINKS, (xml) => elementsNamed(xml, 'Relationship'))) ?? [];
  const targets = new Map(links.map(({ Id, Target = '' }) => [Id, Target]));
  const lookups = {
    strings: (await readPart('xl/sharedStrings.xml', readStrings)) ?? [],
    formats: (await readPart('xl/styles.xml', readFormats)) ?? [],
  };

  let rowCount = 0;
  function readRows(xml: string): Row[] {
    const rows: Row[] = [];
    visitRows(xml, lookups, (row) => {
      if (++rowCount > MAX_ROWS) throw exportErrors.EXPORT_TOO_MANY_ROWS(path, MAX_ROWS);
      rows.push(row);
    });
    return rows;
  }

  const sheets: Sheet[] = [];
  for (const { name = '', id } of book.tabs) {
    const part = posix.resolve('/xl', targets.get(id) ?? '').slice(1);
    const rows = await readPart(part, readRows);
    if (!rows) throw exportErrors.EXPORT_DAMAGED(path, part);
    sheets.push({ name, rows });
  }
  return {
    path,
    format: 'xlsx',
    sheets,
    countsFrom1904: ['1', 'true'].includes(book.settings?.date1904 ?? ''),
    createdAt: await readPart('docProps/core.xml', creationTime),
  };
}
