import type { SiteMap } from '#schemas/site-map';
import type { RawReading } from '#schemas/site-reading';
import { repairErrors } from '../../system/errors/site-repair.ts';
import { siteErrors } from '../../system/errors/site.ts';
import { entryOf } from '../map.ts';
import { fieldAt } from '../override-limits.ts';
import { siteMap, storedRepairs } from '../overrides.ts';
import { bodyOf, callsFor } from '../reply.ts';
import { classifyUrl } from '../url.ts';
import { parseUrl } from '../url-kind.ts';
import { type CauseCode, findCause } from './cause.ts';
import { type Evidence, gatherEvidence } from './evidence.ts';
import { type PageCandidate, pageCandidates } from './page-candidates.ts';
import { redactorFor } from './redact.ts';
import { type ReplyCandidate, replyCandidates, requestCandidates } from './reply-candidates.ts';
import { roundsLeft } from './rounds.ts';

export interface Failure {
  entry: string;
  about: string;
  /** Where the map looks now. */
  expected: unknown[];
  candidates: (PageCandidate | ReplyCandidate)[];
  /** A setting: its repair must be shown on two readings with different values. */
  needs_two_readings?: boolean;
}

export interface Diagnosis {
  code: CauseCode;
  repairable: boolean;
  sign?: string;
  /** The path of the page or the request. */
  path?: string;
  reader?: string;
  /** A locator to click first: what failed may only be folded away. */
  unfold?: string;
  /** Candidates need a reading made with `--outline`. */
  needs_outline?: boolean;
  failures: Failure[];
  rounds_left?: number;
}

interface DiagnoseOptions {
  error?: string;
  entry: string[];
  candidates: number;
}

const MOST_FAILURES = 6;

function describeFailure(entry: string, evidence: Evidence, map: SiteMap, most: number): Failure {
  const [section = '', name = ''] = entry.split('.');
  const page = { outline: evidence.reading?.outline, snapshot: evidence.snapshot };
  if (section === 'pages') {
    const path = parseUrl(evidence.url ?? '')?.pathname;
    const isElsewhere = path && classifyUrl(evidence.url ?? '', map).page === undefined;
    const expected = [entryOf(map.pages, name).path];
    return { entry, about: "The page's path", expected, candidates: isElsewhere ? [{ path }] : [] };
  }
  if (section === 'api') {
    const api = entryOf(map.api, name);
    const candidates = requestCandidates(api, evidence.exchanges, most);
    return { entry, about: "The request's path", expected: [api], candidates };
  }
  if (section === 'locators') {
    const { about, find } = entryOf(map.locators, name);
    return {
      entry,
      about,
      expected: find,
      candidates: pageCandidates(entry, find, map, page, most),
    };
  }
  const { type, from, proof, fields = {} } = fieldAt(map, entry);
  const call = section === 'common' ? undefined : callsFor(map, section, evidence.exchanges).at(-1);
  const itemFields = Object.keys(fields).join(', ');
  return {
    entry,
    about: itemFields ? `A list of items with ${itemFields}` : `A field of type ${type}`,
    expected: from,
    candidates: call
      ? replyCandidates(entry, map, bodyOf(call), most)
      : pageCandidates(entry, from, map, page, most),
    ...(proof === 'state' && { needs_two_readings: true }),
  };
}

/** Being on another known page is the agent's slip, and nothing to mend. */
function assertRightPage({ reading }: Evidence, map: SiteMap): void {
  const pages = reading && entryOf(map.readers, reading.reader).pages;
  const { page } = classifyUrl(reading?.url ?? '', map);
  if (reading && pages && page && !pages.includes(page)) {
    throw siteErrors.READING_WRONG_PAGE(reading.url, pages);
  }
}

function unfolderFor(entries: string[], targets: RawReading['targets'], map: SiteMap) {
  const fails = (name?: string) => entries.includes(`locators.${name}`);
  const names = Object.keys(targets);
  const isFolded = names.some((name) => fails(name) && targets[name]?.status === 'hidden');
  return names.find((name) => {
    const { unless } = entryOf(map.locators, name);
    return unless && targets[name]?.status === 'ready' && (isFolded || fails(unless));
  });
}

function repairContext(entries: string[], evidence: Evidence, map: SiteMap, most: number) {
  assertRightPage(evidence, map);
  const { reading } = evidence;
  const unfold = unfolderFor(entries, reading?.targets ?? {}, map);
  const isOfPage = reading !== undefined && !map.readers[reading.reader]?.api;
  return {
    ...(unfold && { unfold }),
    ...(isOfPage && !reading.outline && { needs_outline: true }),
    failures: entries
      .slice(0, MOST_FAILURES)
      .map((entry) => describeFailure(entry, evidence, map, most)),
  };
}

export function diagnose(paths: string[], options: DiagnoseOptions, now: number): Diagnosis {
  const map = siteMap();
  const evidence = gatherEvidence(paths, options.error, map, now);
  const cause = findCause(evidence, map, options.entry);
  if (!cause) throw repairErrors.NO_FAULT_SEEN();

  const { code, sign, entries = [] } = cause;
  const { reading, url = reading?.url } = evidence;
  const redact = redactorFor(reading ? [reading] : []);
  const seen = {
    ...redact({ sign, path: parseUrl(url ?? '')?.pathname }),
    reader: reading?.reader,
  };
  if (code !== 'page_changed') return { code, repairable: false, ...seen, failures: [] };

  const context = repairContext(entries, evidence, map, options.candidates);
  const rounds = roundsLeft(storedRepairs(), entries, now);
  return {
    code,
    repairable: rounds > 0,
    ...seen,
    ...context,
    failures: context.failures.map((it) => ({ ...it, candidates: redact(it.candidates) })),
    rounds_left: rounds,
  };
}
