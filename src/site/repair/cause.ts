// Names the one cause of a failure. Every other cause is ruled out before the page is blamed.
import type { Finder, SiteMap } from '#schemas/site-map';
import type { RawReading, Stop } from '#schemas/site-reading';
import { entryOf } from '../map.ts';
import { stopOfExchange } from '../reply.ts';
import { classifyUrl } from '../url.ts';
import type { Evidence } from './evidence.ts';
import { failingEntries } from './health.ts';

export type CauseCode =
  | 'page_changed'
  | 'empty_result'
  | 'timeout'
  | 'network'
  | 'site_error'
  | 'log_in'
  | 'captcha'
  | 'restricted'
  | 'no_browser';

export interface Cause {
  code: CauseCode;
  /** What gave it away. */
  sign?: string;
  /** For `page_changed`, the entries to mend. */
  entries?: string[];
}

/** In the driver's words, the shell's, and the codes of our own errors. */
const ERRORS = {
  no_browser:
    /command not found|not recognized as|(chrom\w*|browser|executable)[^\n]{0,40}not (found|installed|launched|running)|failed to (launch|connect|start)|auto-launch failed|daemon[^\n]{0,40}(failed|exited|not running)|(browser|target|connection)[^\n]{0,20} closed|missing x server/i,
  network: /net::ERR_\w+|ENOTFOUND|ECONNRESET|EAI_AGAIN/,
  timeout: /timed? ?out|STILL_WAITING/i,
  page_changed: /element not found|unknown ref|is occluded|PAGE_CHANGED|TARGET_MISSING/i,
  restricted: /\bRESTRICTED\b/,
  captcha: /\bCAPTCHA\b/,
  login: /\bLOGIN_NEEDED\b/,
};

/** The gravest first. */
const STOPS = { restricted: 'restricted', captcha: 'captcha', login: 'log_in' } as const;

function saidIn(errorText: string, code: keyof typeof ERRORS): string | undefined {
  return ERRORS[code].exec(errorText)?.[0];
}

function noticeIn(snapshot: string, finders: Finder[]): string | undefined {
  const texts = [...snapshot.matchAll(/^ *- (?!textbox)\w+ "(.{1,120}?)"/gm)].map(
    ([, text = '']) => text,
  );
  return texts.find((text) =>
    finders.some(({ matches }) => matches && new RegExp(matches).test(text)),
  );
}

function stopsIn({ reading, exchanges, snapshot = '', url, errorText }: Evidence, map: SiteMap) {
  const stops = [reading?.stop, ...exchanges.map((exchange) => stopOfExchange(exchange, map))];
  const { kind } = classifyUrl(url ?? '', map);
  if (kind === 'captcha' || kind === 'login')
    stops.push({ kind, quote: new URL(url ?? '').pathname });
  for (const known of ['restricted', 'captcha', 'login'] as const) {
    // A reading can tell the site's notices from the creator's words; a snapshot cannot.
    const notice = known === 'login' || reading ? undefined : noticeIn(snapshot, map.stops[known]);
    const quote = saidIn(errorText, known) ?? notice;
    if (quote) stops.push({ kind: known, quote });
  }
  const isMendingLogin = reading?.reader === 'login';
  return stops.filter(
    (stop): stop is Stop => Boolean(stop) && !(isMendingLogin && stop?.kind === 'login'),
  );
}

function stopCause(evidence: Evidence, map: SiteMap): Cause | undefined {
  const stops = stopsIn(evidence, map);
  for (const [kind, code] of Object.entries(STOPS)) {
    const stop = stops.find((found) => found.kind === kind);
    if (stop) return { code, sign: stop.quote };
  }
  return undefined;
}

function browserCause({ url, errorText }: Evidence, map: SiteMap): Cause | undefined {
  const { kind } = classifyUrl(url ?? '', map);
  const offline = saidIn(errorText, 'network');
  if (offline || kind === 'browser_error') return { code: 'network', sign: offline ?? url };
  // The driver restarts the browser on a blank page when its launch options change.
  const gone = saidIn(errorText, 'no_browser');
  if (gone || kind === 'blank') return { code: 'no_browser', sign: gone ?? url };
  // A proxy or a hotel's Wi-Fi answers in the site's place.
  if (kind === 'foreign') return { code: 'network', sign: new URL(url ?? '').hostname };
  return undefined;
}

function serverCause({ reading, exchanges }: Evidence, map: SiteMap): Cause | undefined {
  const answers = [
    ...exchanges,
    ...(reading?.failed_requests ?? []),
    { status: reading?.http_status },
  ];
  const failed = answers.find(({ status = 0 }) => status >= 500 || status === 429);
  if (failed) return { code: 'site_error', sign: `HTTP ${failed.status}` };
  const [refusal] = reading && map.readers[reading.reader]?.api ? reading.failed_requests : [];
  if (refusal) return { code: 'site_error', sign: `HTTP ${refusal.status}` };
  if (reading?.sign !== 'error') return undefined;
  return { code: reading.failed_requests.length > 0 ? 'site_error' : 'network' };
}

function isEmptyList(reading: RawReading, map: SiteMap): boolean {
  return Object.entries(entryOf(map.readers, reading.reader).fields).some(
    ([name, { type, required }]) =>
      type === 'list' &&
      required &&
      reading.found[name] === null &&
      !reading.missing.includes(name),
  );
}

function pageCause(reading: RawReading, map: SiteMap, snapshot?: string): Cause | undefined {
  const { pages = [] } = entryOf(map.readers, reading.reader);
  const { page } = classifyUrl(reading.url, map);
  const hasMoved = pages.length > 0 && (page === undefined || reading.http_status === 404);
  if (hasMoved) return { code: 'page_changed', entries: [`pages.${page ?? pages[0]}`] };
  if (reading.sign === 'loading' && reading.timed_out) return { code: 'timeout' };

  const { locator = '', text } = reading.wanted ?? {};
  const wanted = reading.targets[locator];
  if (wanted?.status === 'not_offered') return { code: 'empty_result', sign: text };
  if (wanted?.status === 'disabled') return { code: 'timeout', sign: locator };
  if (wanted?.status === 'covered') {
    return { code: 'page_changed', sign: wanted.covered_by, entries: ['locators.guide_close'] };
  }
  if (isEmptyList(reading, map)) return { code: 'empty_result' };
  const entries = failingEntries(map, reading, snapshot);
  const isWanted = (entry: string) => Number(entry === `locators.${locator}`);
  entries.sort((first, second) => isWanted(second) - isWanted(first));
  return entries.length > 0 ? { code: 'page_changed', entries } : undefined;
}

/** `named` are entries that the agent says gave a wrong value, which no reading can show. */
export function findCause(evidence: Evidence, map: SiteMap, named: string[]): Cause | undefined {
  const { reading, snapshot, errorText, exchanges } = evidence;
  const cause =
    stopCause(evidence, map) ??
    browserCause(evidence, map) ??
    serverCause(evidence, map) ??
    (reading && pageCause(reading, map, snapshot));
  if (cause && cause.code !== 'page_changed') return cause;
  const entries = [...new Set([...named, ...(cause?.entries ?? [])])];
  if (entries.length > 0) return { ...cause, code: 'page_changed', entries };

  const isPending = exchanges.some(({ status }) => status === undefined);
  if (reading?.timed_out || isPending || saidIn(errorText, 'timeout')) return { code: 'timeout' };
  const sign = saidIn(errorText, 'page_changed');
  return sign ? { code: 'page_changed', sign, entries } : undefined;
}
