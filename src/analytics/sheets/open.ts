// A file is told by its bytes, never by its name: a failed download keeps the name .xlsx.
import { decodeText } from '../../system/encoding.ts';
import { exportErrors } from '../../system/errors/analytics.ts';
import { fileErrors } from '../../system/errors/files.ts';
import type { Workbook } from './sheet.ts';

const ZIP_START = 'PK\x03\x04';
const OLD_EXCEL_START = 'd0cf11e0';
const MARKUP = /^\s*<(!doctype|!--|\?xml|html|head|body|meta|script|title|div|table)/i;
const JSON_ANSWER = /^\s*\{\s*"/;
const ASKS_FOR_LOGIN = /登录|登陆|log ?in|sign ?in/i;

export async function openWorkbook(
  bytes: Buffer,
  path: string,
  isColumnName: (cell: string) => boolean,
): Promise<Workbook> {
  if (bytes.length > 0 && ZIP_START.startsWith(bytes.toString('latin1', 0, ZIP_START.length))) {
    const { readXlsx } = await import('./xlsx.ts');
    return readXlsx(bytes, path);
  }
  const text = decodeText(bytes);
  if (text === undefined) {
    const isOldExcel = bytes.toString('hex', 0, 4) === OLD_EXCEL_START;
    throw isOldExcel ? exportErrors.EXPORT_OTHER_FORMAT(path) : fileErrors.FILE_NOT_TEXT(path);
  }
  if (text.trim() === '') throw fileErrors.FILE_EMPTY(path);
  if (MARKUP.test(text) || JSON_ANSWER.test(text)) {
    throw ASKS_FOR_LOGIN.test(text)
      ? exportErrors.EXPORT_IS_LOGIN_PAGE(path)
      : exportErrors.EXPORT_IS_WEB_PAGE(path);
  }
  const { readCsv } = await import('./csv.ts');
  return readCsv(text, path, isColumnName);
}
