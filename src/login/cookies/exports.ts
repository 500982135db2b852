// Finds the cookies in each kind of export. What their fields mean is normalize.ts's business.
import { fileErrors } from '../../system/errors/files.ts';
import { loginErrors } from '../../system/errors/login.ts';
import { isRecord, parseJson } from '../../system/json.ts';

const HTTP_ONLY_MARK = '#HttpOnly_';
const NAME_AND_VALUE = /^([^\s=;"<>]+)=(.*)$/s;
/** A line of a request's headers, alone or inside a copied curl command. */
const HEADER_LINE = /^(?:-H +(['"]))?cookie *: *(.*)$/i;
/** Chrome's "Copy as cURL" gives the cookies an option of their own. */
const CURL_LINE = /^(?:-b|--cookie) +(['"])(.*)$/;
/** A long header that an editor or a chat has broken between two cookies. */
const BREAK_IN_HEADER = /;[ \t]*\n(?=[ \t]*[\w.-]+=)/g;

function netscapeRow(line: string): object | undefined {
  const httpOnly = line.startsWith(HTTP_ONLY_MARK);
  const row = httpOnly ? line.slice(HTTP_ONLY_MARK.length) : line;
  // Editors turn the tabs into spaces, and trim the last one off a cookie with no value.
  const cells = row.split(row.includes('\t') ? '\t' : / +/);
  const [domain = '', subdomains = '', path, secure, expires, name, ...value] = cells;
  if (domain.startsWith('#') || !/^(true|false)$/i.test(subdomains) || !name) return undefined;
  const hostOnly = /^false$/i.test(subdomains) && !domain.startsWith('.');
  return { name, value: value.join(' '), domain, path, secure, expires, httpOnly, hostOnly };
}

function pairsIn(line: string): object[] {
  return line.split(';').flatMap((pair) => {
    const [, name, value] = NAME_AND_VALUE.exec(pair.trim()) ?? [];
    return name ? [{ name, value }] : [];
  });
}

function headerValue(line: string): string | undefined {
  const [, quote, value] = HEADER_LINE.exec(line) ?? CURL_LINE.exec(line) ?? [];
  return quote && value ? value.slice(0, value.lastIndexOf(quote)) : value;
}

function fromPlainText(text: string, path: string): unknown[] {
  const lines = text
    .replace(BREAK_IN_HEADER, ';')
    .split('\n')
    .map((line) => line.trim());
  const rows = lines.map(netscapeRow).filter((row) => row !== undefined);
  if (rows.length > 0 || lines.every((line) => line === '' || line.startsWith('#'))) return rows;

  const headers = lines.map(headerValue).filter((value) => value !== undefined);
  const bareLines = lines.filter((line) => NAME_AND_VALUE.test(line) && !line.startsWith('#'));
  const pairs = (headers.length > 0 ? headers : bareLines).flatMap(pairsIn);
  if (pairs.length === 0) throw loginErrors.COOKIES_UNRECOGNISED(path);
  return pairs;
}

function fromRecord(value: Record<string, unknown>, path: string): unknown[] {
  if (typeof value.format === 'string' && /^cookie_list_v(?!1$)/.test(value.format)) {
    throw fileErrors.FORMAT_TOO_NEW(path);
  }
  if (value.success === false || value.ok === false) throw loginErrors.COOKIES_EXPORT_FAILED(path);
  const inner = value.cookies ?? (isRecord(value.data) ? value.data.cookies : undefined);
  if (inner !== undefined) return cookieEntries(inner, path);
  if (('name' in value && 'value' in value) || ('Name' in value && 'Value' in value))
    return [value];

  const entries = Object.entries(value);
  const header = entries.find(([key]) => /^(cookie|header)$/i.test(key))?.[1];
  if (typeof header === 'string') return fromPlainText(header, path);
  if (entries.every(([, item]) => typeof item === 'string' || typeof item === 'number')) {
    return entries.map(([name, item]) => ({ name, value: item }));
  }
  throw loginErrors.COOKIES_UNRECOGNISED(path);
}

/** `exported` is an export's text, or its parsed JSON. `path` names it in errors. */
export function cookieEntries(exported: unknown, path: string): unknown[] {
  if (Array.isArray(exported)) return exported;
  if (isRecord(exported)) return fromRecord(exported, path);
  if (typeof exported !== 'string') throw loginErrors.COOKIES_UNRECOGNISED(path);

  // A title, or a warning of the driver's, may stand above the JSON. Blanking keeps line numbers.
  const jsonAt = exported.search(/^[ \t]{0,16}(?:\{|\[(?![^\s{\]])|"[^\n]*"$)/m);
  if (jsonAt < 0 && exported.trim() !== '') return fromPlainText(exported, path);
  const start = Math.max(jsonAt, 0);
  const json = exported.slice(0, start).replace(/[^\n]/g, '') + exported.slice(start);
  return cookieEntries(parseJson(json, path), path);
}
