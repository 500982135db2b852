import type { Cookie, CookieList } from '#schemas/cookie-list';
import { MB } from '../../system/bytes.ts';
import { loginErrors } from '../../system/errors/login.ts';
import { isRecord } from '../../system/json.ts';
import { type Message, t } from '../../system/message.ts';
import { readText } from '../../system/read-file.ts';
import { expiryTime, timeAfter } from './expiry.ts';
import { cookieEntries } from './exports.ts';

export interface Normalized {
  list: CookieList;
  warnings: Message[];
}

/** An entry's fields by name in lower case without separators, so `http_only` is `httponly`. */
type Fields = Map<string, unknown>;

const MOST_BYTES = 16 * MB;
const DEFAULT_DOMAIN = '.xiaohongshu.com';
const EXPIRY_FIELDS = ['expires', 'expirationdate', 'expiry', 'expiration'];
const SAME_SITE = new Map<string, Cookie['sameSite']>([
  ['lax', 'Lax'],
  ['strict', 'Strict'],
  ['none', 'None'],
  ['no_restriction', 'None'],
]);

const textOf = (value: unknown) => (typeof value === 'object' ? '' : String(value ?? ''));
const isTrue = (value: unknown) => /^(true|1|yes)$/i.test(textOf(value).trim());

function fieldsOf(entry: unknown): Fields {
  const pairs = isRecord(entry) ? Object.entries(entry) : [];
  return new Map(pairs.map(([key, value]) => [key.toLowerCase().replace(/[ _-]/g, ''), value]));
}

function domainOf(fields: Fields): string {
  const given = textOf(fields.get('domain') ?? fields.get('host')).trim();
  const url = textOf(fields.get('url'));
  const domain =
    given.toLowerCase() || (URL.canParse(url) ? new URL(url).hostname : DEFAULT_DOMAIN);
  if (!fields.has('hostonly')) return domain;
  return (isTrue(fields.get('hostonly')) ? '' : '.') + domain.replace(/^\./, '');
}

function expiryOf(fields: Fields, now: number): number | undefined {
  const maxAge = fields.get('maxage');
  if (typeof maxAge === 'number') return timeAfter(maxAge, now);
  return expiryTime(EXPIRY_FIELDS.map((name) => textOf(fields.get(name))).find(Boolean));
}

function toCookie(fields: Fields, expires: number | undefined): Cookie {
  const path = textOf(fields.get('path')).trim();
  const sameSite = SAME_SITE.get(textOf(fields.get('samesite')).trim().toLowerCase());
  return {
    name: textOf(fields.get('name') ?? fields.get('key')).trim(),
    value: textOf(fields.get('value')),
    domain: domainOf(fields),
    path: path.startsWith('/') ? path : '/',
    httpOnly: isTrue(fields.get('httponly')),
    secure: isTrue(fields.get('secure')),
    ...(sameSite && { sameSite }),
    ...(expires ? { expires: new Date(expires).toISOString() } : {}),
  };
}

function entryWarning(positions: number[], words: Message): Message[] {
  if (positions.length === 0) return [];
  const shown = positions.slice(0, 10).join(', ') + (positions.length > 10 ? ', …' : '');
  return [t(`第 ${shown} 条${words.zh}`, `Entry ${shown}: ${words.en}`)];
}

/** `exported` is an export's text, or its parsed JSON. `path` names it in errors. */
export function normalizeExport(exported: unknown, path: string, now: number): Normalized {
  const cookies = new Map<string, Cookie>();
  const nameless: number[] = [];
  const badExpiry: number[] = [];
  for (const [index, entry] of cookieEntries(exported, path).entries()) {
    const fields = fieldsOf(entry);
    const expires = expiryOf(fields, now);
    const cookie = toCookie(fields, expires);
    if (Number.isNaN(expires)) badExpiry.push(index + 1);
    // As in a browser, a later cookie replaces one of the same name, domain and path.
    if (cookie.name) cookies.set(JSON.stringify([cookie.name, cookie.domain, cookie.path]), cookie);
    else nameless.push(index + 1);
  }
  if (cookies.size === 0 && nameless.length > 0) throw loginErrors.COOKIES_NONE(path);
  return {
    list: {
      generated_at: new Date(now).toISOString(),
      format: 'cookie_list_v1',
      cookies: [...cookies.values()],
    },
    warnings: [
      ...entryWarning(nameless, t('没有名称，已略去。', 'no name, so it was left out.')),
      ...entryWarning(
        badExpiry,
        t(
          '的过期时间无法识别，按会话 cookie 处理。',
          'unreadable expiry, so it is a session cookie.',
        ),
      ),
    ],
  };
}

export function readCookies(path: string, now: number): Normalized {
  return normalizeExport(readText(path, MOST_BYTES), path, now);
}
