// Gathers what is known of a failed step, from whatever files the agent has.
import { statSync } from 'node:fs';
import type { SiteMap } from '#schemas/site-map';
import type { RawReading } from '#schemas/site-reading';
import { repairErrors } from '../../system/errors/site-repair.ts';
import { MINUTE } from '../../system/time.ts';
import {
  type DriverOutput,
  type Exchange,
  parseDriverOutput,
  readDriverText,
} from '../driver-output.ts';
import { lastFailurePath } from '../last-failure.ts';
import { readingsIn } from '../reading.ts';
import { parseUrl } from '../url-kind.ts';

export interface Evidence {
  reading?: RawReading;
  /** The requests of the page that is open now. */
  exchanges: Exchange[];
  snapshot?: string;
  url?: string;
  errorText: string;
}

const LAST_FAILURE_LASTS = 30 * MINUTE;
const LONGEST_ERROR = 2000;

function recentFailure(now: number): string[] {
  const writtenAt = statSync(lastFailurePath(), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return now - writtenAt < LAST_FAILURE_LASTS ? [lastFailurePath()] : [];
}

/** A file may also hold an error in plain words, or one of our own in JSON. */
function readAnyOutput(path: string): DriverOutput {
  const text = readDriverText(path);
  const asError = { readings: [], exchanges: [], errors: [text.slice(0, LONGEST_ERROR)] };
  if (!/^\s*([{⚠✗]|- |\[\s*[{\]])/.test(text)) return asError;
  const output = parseDriverOutput(text, path);
  return /^\s*\{\s*"ok":\s*false/.test(text) ? asError : output;
}

/** The driver remembers every request since it started, and a 401 from before the login is no news. */
function ofOpenPage(exchanges: Exchange[], map: SiteMap): Exchange[] {
  const isPlatform = ({ url }: Exchange) =>
    map.hosts.domains.some((domain) => parseUrl(url)?.hostname.endsWith(`.${domain}`));
  const inOrder = exchanges
    .filter(isPlatform)
    .sort((one, other) => one.timestamp - other.timestamp);
  const opened = inOrder.findLastIndex(({ resourceType }) => resourceType === 'Document');
  return inOrder.slice(Math.max(opened, 0));
}

export function gatherEvidence(
  paths: string[],
  error: string | undefined,
  map: SiteMap,
  now: number,
): Evidence {
  const files = paths.length > 0 || error ? paths : recentFailure(now);
  if (files.length === 0 && !error) throw repairErrors.NOTHING_TO_DIAGNOSE();
  const outputs = files.map(readAnyOutput);
  const exchanges = ofOpenPage(
    outputs.flatMap((output) => output.exchanges),
    map,
  );
  const pageReading = outputs.flatMap(({ readings }) => readings).at(-1);
  const withBodies = exchanges.filter(({ responseBody }) => responseBody !== undefined);
  const replyReading = readingsIn({ readings: [], exchanges: withBodies, errors: [] }, map).at(-1);
  const lastDocument = exchanges.find(({ resourceType }) => resourceType === 'Document');
  return {
    reading: pageReading ?? replyReading,
    exchanges,
    snapshot: outputs.findLast(({ snapshot }) => snapshot)?.snapshot,
    url: pageReading?.url ?? outputs.findLast(({ url }) => url)?.url ?? lastDocument?.url,
    errorText: [error, ...outputs.flatMap(({ errors }) => errors)].join('\n').trim(),
  };
}
