// Decides whether a reading is evidence: made by this reader, on the right page, just now.
import type { SiteMap } from '#schemas/site-map';
import type { RawReading, Stop } from '#schemas/site-reading';
import { siteErrors } from '../system/errors/site.ts';
import { MINUTE } from '../system/time.ts';
import { type DriverOutput, readDriverOutput } from './driver-output.ts';
import { fingerprintOf } from './fingerprint.ts';
import { entryOf } from './map.ts';
import { siteMap } from './overrides.ts';
import { callsFor, readReply } from './reply.ts';
import { classifyUrl } from './url.ts';
import { fitsFields } from './value-shape.ts';
import type { ValuesOf } from './values.ts';

const USUAL_MAX_AGE = 10 * MINUTE;
/** In a pipe, a command starts before the page is read; and the browser's clock may be ahead. */
const CLOCK_SLACK = MINUTE;

export interface Demands<Name extends string = string> {
  /** Left out, any reader will do. */
  reader?: Name;
  now: number;
  notBefore?: number;
  maxAge?: number;
  /** Returns a login bounce, captcha or restriction as `stop`. Values may then be null. */
  allowStop?: boolean;
}

export interface Reading<Name extends string = string> {
  reader: Name;
  url: string;
  page?: string;
  takenAt: number;
  /** The name in the page's header. */
  account: string | null;
  toasts: string[];
  stop: Stop | null;
  /** What the script waited for did not come. */
  timedOut: boolean;
  values: ValuesOf<Name>;
}

export function stopError({ kind, quote }: Stop) {
  if (kind === 'login') return siteErrors.LOGIN_NEEDED();
  return kind === 'captcha' ? siteErrors.CAPTCHA() : siteErrors.RESTRICTED(quote);
}

/** The readings in the driver's output, oldest first. Replies are read here, by their readers. */
export function readingsIn(output: DriverOutput, map: SiteMap, reader?: string): RawReading[] {
  const names = reader === undefined ? Object.keys(map.readers) : [reader];
  const replies = names.flatMap((name) =>
    callsFor(map, name, output.exchanges).map((call) => readReply(map, name, call)),
  );
  return [...output.readings, ...replies];
}

function assertFresh(takenAt: number, { now, notBefore = 0, maxAge = USUAL_MAX_AGE }: Demands) {
  if (takenAt > now + CLOCK_SLACK) throw siteErrors.READING_FUTURE();
  if (!(takenAt >= notBefore && takenAt >= now - maxAge)) throw siteErrors.READING_STALE();
}

function assertPlace(raw: RawReading, map: SiteMap): void {
  const { pages } = entryOf(map.readers, raw.reader);
  if (!pages) return;
  const { kind, page = '' } = classifyUrl(raw.url, map);
  if (kind !== 'creator' && kind !== 'login' && kind !== 'not_found') {
    throw siteErrors.READING_FOREIGN(raw.url);
  }
  if (raw.http_status >= 500) throw siteErrors.SITE_ERROR(raw.http_status);
  // A scan ends on whatever page the creator was heading for.
  const isAfterLogin = raw.reader === 'login' && kind === 'creator';
  if (!pages.includes(page) && !isAfterLogin) throw siteErrors.READING_WRONG_PAGE(raw.url, pages);
}

/** Everything but the values. Returns what the work must stop for, if anything. */
export function assertEvidence(raw: RawReading, map: SiteMap, demands: Demands): Stop | null {
  if (demands.reader !== undefined && raw.reader !== demands.reader) {
    throw siteErrors.READING_WRONG_READER(raw.reader, demands.reader);
  }
  entryOf(map.readers, raw.reader);
  assertFresh(Date.parse(raw.taken_at), demands);
  if (raw.fingerprint !== fingerprintOf(map, raw.reader)) throw siteErrors.READING_OUTDATED();

  const { kind } = classifyUrl(raw.url, map);
  const isBounce = kind === 'captcha' || (kind === 'login' && raw.reader !== 'login');
  const stop = raw.stop ?? (isBounce ? { kind, quote: '' } : null);
  const isOnPlatform = !entryOf(map.readers, raw.reader).pages || kind !== 'foreign';
  if (!stop || !isOnPlatform) assertPlace(raw, map);
  if (stop && !demands.allowStop) throw stopError(stop);
  return stop;
}

/** What is missing from a page that failed to load says nothing about the site map. */
export function assertLoaded(raw: RawReading, map: SiteMap): void {
  const { api } = entryOf(map.readers, raw.reader);
  if (api && raw.timed_out) throw siteErrors.NO_REPLY(raw.reader);
  if (raw.missing.length === 0) return;
  const failure = raw.failed_requests.find(({ status }) => api || status >= 500);
  if (failure) throw siteErrors.SITE_ERROR(failure.status);
  if (raw.sign) throw siteErrors.PAGE_NOT_LOADED();
}

function assertValues(raw: RawReading, map: SiteMap, path: string): void {
  assertLoaded(raw, map);
  const [missing] = raw.missing;
  if (missing !== undefined) throw siteErrors.PAGE_CHANGED(`${raw.reader}.${missing}`, path);
  const { fields } = entryOf(map.readers, raw.reader);
  if (!fitsFields(raw.values, fields)) throw siteErrors.NOT_A_READING(path);
}

export function noReadingError({ errors, exchanges }: DriverOutput, path: string, reader?: string) {
  if (errors[0] !== undefined) return siteErrors.READING_FAILED(errors[0]);
  const api = reader && siteMap().readers[reader]?.api;
  if (reader && api && exchanges.length > 0) return siteErrors.NO_SUCH_REQUEST(reader, api);
  return siteErrors.NOT_A_READING(path);
}

function judge<Name extends string>(
  raw: RawReading,
  map: SiteMap,
  path: string,
  demands: Demands<Name>,
): Reading<Name> {
  const stop = assertEvidence(raw, map, demands);
  if (!stop) assertValues(raw, map, path);
  return {
    reader: raw.reader as Name,
    url: raw.url,
    page: classifyUrl(raw.url, map).page,
    takenAt: Date.parse(raw.taken_at),
    account: raw.account,
    toasts: raw.toasts,
    stop,
    timedOut: raw.timed_out,
    values: raw.values as ValuesOf<Name>,
  };
}

export function latestReading<Name extends string>(
  output: DriverOutput,
  path: string,
  demands: Demands<Name>,
): Reading<Name> {
  const map = siteMap();
  const raw = readingsIn(output, map, demands.reader).at(-1);
  if (!raw) throw noReadingError(output, path, demands.reader);
  return judge(raw, map, path, demands);
}

/** The latest reading in a file of the driver's output. `-` is standard input. */
export function loadReading<Name extends string>(path: string, demands: Demands<Name>) {
  return latestReading(readDriverOutput(path), path, demands);
}

/** Every reading in the driver's output, such as each page of a list. */
export function allReadings<Name extends string>(
  output: DriverOutput,
  path: string,
  demands: Demands<Name>,
) {
  const map = siteMap();
  const raws = readingsIn(output, map, demands.reader);
  if (raws.length === 0) throw noReadingError(output, path, demands.reader);
  return raws.map((raw) => judge(raw, map, path, demands));
}
