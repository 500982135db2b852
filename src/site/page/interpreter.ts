// Runs inside the page, and only reads: it clicks, scrolls, sends and stores nothing.
import type { RawReading, Target } from '#schemas/site-reading';
import { readFields } from '../fields.ts';
import { kindOfUrl, withoutSecrets } from '../url-kind.ts';
import { pageMedium } from './extract.ts';
import type { Condition, Job } from './job.ts';
import { outlinePage } from './outline.ts';
import { failedRequests, findSign, findStop, httpStatus } from './stops.ts';
import { resolveTarget } from './target.ts';

const POLL_MS = 150;

function holds({ field, value }: Condition, values: Record<string, unknown>): boolean {
  const read = values[field];
  const actual = Array.isArray(read) ? read.length : read;
  return value === undefined ? Boolean(actual) : String(actual) === value;
}

function readPage(job: Job) {
  const medium = pageMedium(job.site);
  const read = readFields(job.fields, document.documentElement, medium);
  const common = readFields(job.site.common, document.documentElement, medium);
  for (const [name, by] of Object.entries(common.found)) read.found[`common.${name}`] = by;
  const { account, toasts } = common.values as Pick<RawReading, 'account' | 'toasts'>;
  return { account, toasts, ...read };
}

function targetOf(job: Job, name: string): Target {
  const locator = job.locators[name];
  const text = job.wanted?.locator === name ? job.wanted.text : undefined;
  if (!locator) return { status: 'missing' };
  if (locator.unless && targetOf(job, locator.unless).css) return { status: 'not_needed' };
  return resolveTarget(locator, job.site, text);
}

function isReady(job: Job): boolean {
  if (job.wanted) return ['ready', 'not_needed'].includes(targetOf(job, job.wanted.locator).status);
  const { values, missing, toasts, account } = readPage(job);
  const known = { toasts, account, ...values };
  const isMet = job.until.every((group) => group.some((condition) => holds(condition, known)));
  return isMet && missing.length === 0;
}

/** Waiting cannot help on another site, on an error page, or once the site has said no. */
function isHopeless(job: Job): boolean {
  const isOurs = ['creator', 'login'].includes(kindOfUrl(location.href, job.site));
  return !isOurs || httpStatus() >= 400 || findStop(job) !== null;
}

export async function run(job: Job): Promise<RawReading> {
  const deadline = performance.now() + job.waitMs;
  let ready = isReady(job);
  while (!ready && !isHopeless(job) && performance.now() < deadline) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    ready = isReady(job);
  }
  const names = Object.keys(job.locators);
  return {
    format: 'xhs_reading',
    version: 1,
    reader: job.reader,
    fingerprint: job.fingerprint,
    url: withoutSecrets(location.href),
    taken_at: new Date().toISOString(),
    http_status: httpStatus(),
    failed_requests: failedRequests(),
    stop: findStop(job),
    sign: findSign(job),
    timed_out: !ready,
    ...readPage(job),
    wanted: job.wanted,
    targets: Object.fromEntries(names.map((name) => [name, targetOf(job, name)])),
    outline: job.outline || !ready ? outlinePage(job.site) : undefined,
  };
}
