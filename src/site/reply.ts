// Reads the answer to one of the page's own requests. Nothing is ever sent from here.
import type { SiteMap } from '#schemas/site-map';
import type { RawReading, Stop } from '#schemas/site-reading';
import { siteErrors } from '../system/errors/site.ts';
import { valueAt } from './convert.ts';
import type { Exchange } from './driver-output.ts';
import { type Medium, readFields } from './fields.ts';
import { fingerprintOf } from './fingerprint.ts';
import { entryOf } from './map.ts';
import type { Batch } from './script.ts';
import { isCallOf } from './url.ts';
import { stopOfStatus, withoutSecrets } from './url-kind.ts';

const JSON_MEDIUM: Medium<unknown> = {
  select(source, field, scope) {
    const value = valueAt(scope, source.path);
    if (field.type === 'list') return Array.isArray(value) ? value : [];
    return value === undefined ? [] : [value];
  },
  extract: (node) => node,
  contains: () => false,
  showsEmpty: (field, scope) =>
    field.type === 'list' && field.from.some(({ path }) => Array.isArray(valueAt(scope, path))),
};

export function bodyOf({ responseBody = '' }: Exchange): unknown {
  try {
    return JSON.parse(responseBody);
  } catch {
    return undefined;
  }
}

export function stopOfExchange(exchange: Exchange, map: SiteMap): Stop | null {
  const body = bodyOf(exchange);
  const codes = [valueAt(body, 'result'), valueAt(body, 'code')].map(Number);
  const quote = String(valueAt(body, 'msg') || `HTTP ${exchange.status}`);
  const hasCode = (known: number[]) => codes.some((code) => known.includes(code));
  if (hasCode(map.restriction_codes)) return { kind: 'restricted', quote };
  const kind = hasCode(map.logged_out_codes) ? 'login' : stopOfStatus(exchange.status ?? 0);
  return kind ? { kind, quote } : null;
}

/** The calls that a reader of replies is for, oldest first. */
export function callsFor(map: SiteMap, name: string, exchanges: Exchange[]): Exchange[] {
  const { api } = entryOf(map.readers, name);
  if (!api) return [];
  return exchanges
    .filter((exchange) => isCallOf(entryOf(map.api, api), exchange))
    .sort((first, second) => first.timestamp - second.timestamp);
}

/** Asks the driver for the bodies, which its list of requests leaves out. */
export function requestBatch(
  map: SiteMap,
  name: string,
  exchanges: Exchange[],
  all: boolean,
): Batch {
  const { api } = entryOf(map.readers, name);
  if (!api) throw siteErrors.READER_READS_PAGES(name);
  const calls = callsFor(map, name, exchanges);
  if (calls.length === 0) throw siteErrors.NO_SUCH_REQUEST(name, api);
  return (all ? calls : calls.slice(-1)).map(({ requestId }) => ['network', 'request', requestId]);
}

/** In the form of a page's reading, so that one set of rules judges both. */
export function readReply(map: SiteMap, name: string, exchange: Exchange): RawReading {
  const body = bodyOf(exchange);
  const url = withoutSecrets(exchange.url);
  const status = exchange.status ?? 0;
  const isRefusal = status >= 400 || valueAt(body, 'success') === false;
  const takenAt = new Date(exchange.timestamp);
  return {
    format: 'xhs_reading',
    version: 1,
    reader: name,
    fingerprint: fingerprintOf(map, name),
    url,
    taken_at: Number.isNaN(takenAt.getTime()) ? '' : takenAt.toISOString(),
    http_status: status,
    failed_requests: isRefusal ? [{ url, status }] : [],
    stop: stopOfExchange(exchange, map),
    timed_out: exchange.responseBody === undefined,
    account: null,
    toasts: [],
    ...readFields(entryOf(map.readers, name).fields, body, JSON_MEDIUM),
    targets: {},
  };
}
