// The places in a reply, or the page's other requests, that most resemble an entry that failed.
import type { Api, Field, SiteMap } from '#schemas/site-map';
import { isRecord } from '../../system/json.ts';
import { valueAt } from '../convert.ts';
import type { Exchange } from '../driver-output.ts';
import { fieldAt } from '../override-limits.ts';
import { isCreatorHost } from '../url.ts';
import { parseUrl } from '../url-kind.ts';
import { likeliest, shared, wordsOf } from './likeness.ts';

/** Keys and types only, never a value. */
export interface ReplyCandidate {
  path: string;
  type?: string;
  method?: string;
  /** Of a list's first item. */
  keys?: string[];
}

const DEEPEST = 4;
const MOST_KEYS = 40;

function placesIn(value: unknown, keys: string[] = []): ReplyCandidate[] {
  const path = keys.join('.');
  if (Array.isArray(value)) {
    const [first] = value;
    return [
      { path, type: 'list', keys: Object.keys(isRecord(first) ? first : {}).slice(0, MOST_KEYS) },
    ];
  }
  if (!isRecord(value)) return [{ path, type: typeof value === 'string' ? 'text' : typeof value }];
  if (keys.length >= DEEPEST) return [];
  return Object.entries(value).flatMap(([key, inner]) => placesIn(inner, [...keys, key]));
}

/** A field of a list's items is looked for in the first item. */
function scopeOf(entry: string, map: SiteMap, body: unknown): unknown {
  const parent = entry.split('.').slice(0, -1);
  if (parent.length < 2) return body;
  const outer = scopeOf(parent.join('.'), map, body);
  const lists = fieldAt(map, parent.join('.')).from.map(({ path }) => valueAt(outer, path));
  return lists.find(Array.isArray)?.[0];
}

export function replyCandidates(entry: string, map: SiteMap, body: unknown, most: number) {
  const field: Field = fieldAt(map, entry);
  const wanted = wordsOf(entry.split('.').at(-1), ...field.from.map(({ path }) => path));
  const score = ({ path, type }: ReplyCandidate) => {
    if ((type === 'list') !== (field.type === 'list')) return 0;
    const words = wordsOf(path);
    return (type === field.type ? 1 : 0.5) + (3 * shared(wanted, words)) / Math.max(words.size, 1);
  };
  return likeliest(placesIn(scopeOf(entry, map, body)), score, most);
}

export function requestCandidates(api: Api, exchanges: Exchange[], most: number): ReplyCandidate[] {
  const calls = new Map<string, ReplyCandidate>();
  for (const { url, method } of exchanges) {
    const address = parseUrl(url);
    if (address && isCreatorHost(address.hostname)) {
      calls.set(`${method} ${address.pathname}`, { method, path: address.pathname });
    }
  }
  const wanted = wordsOf(api.path);
  return likeliest([...calls.values()], ({ path }) => shared(wanted, wordsOf(path)), most);
}
