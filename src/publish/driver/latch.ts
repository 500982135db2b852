// The latch: the driver aborts the publish request, so that a stray click sends nothing.
import { builtInMap, entryOf } from '../../site/map.ts';
import type { Batch } from '../../site/script.ts';
import { MB } from '../../system/bytes.ts';
import { isXhsError } from '../../system/errors/error.ts';
import { isRecord, readJson } from '../../system/json.ts';
import { asciiJson } from '../../system/shell.ts';
import { MINUTE } from '../../system/time.ts';

const PROOF_LASTS = 10 * MINUTE;

function latchedCalls() {
  return ['publish', 'update'].map((name) => entryOf(builtInMap().api, name));
}

/**
 * The driver reports success for a route that blocks nothing, so the page asks for its own icon:
 * once plainly, which must get through, and once with each latched path as the query, which must
 * not. Should the latch fail, the site sees a request for an icon, without cookies.
 */
function probe(runId: string, paths: string[]): string {
  return `(async () => {
  const options = { cache: 'no-store', credentials: 'omit', redirect: 'manual' };
  const passes = (query) => fetch('/favicon.ico' + query, options).then(() => true, () => false);
  const leaks = await Promise.all(${asciiJson(paths)}.map((path) => passes('?' + path)));
  if (leaks.includes(true) || !(await passes(''))) throw new Error('The latch is not proved to hold.');
  return { latch_holds_for: ${asciiJson(runId)}, at: Date.now() };
})()`;
}

/** A pattern works only with exactly one star. The second of each pair covers an added query. */
export function latchRoutes(): Batch {
  const patterns = latchedCalls().flatMap(({ host, path }) => [
    `*${path}`,
    `https://${host}${path}?*`,
  ]);
  return patterns.map((pattern) => ['network', 'route', pattern, '--abort']);
}

export function latchAndProve(runId: string): Batch {
  const paths = latchedCalls().map(({ path }) => path);
  return [...latchRoutes(), ['eval', probe(runId, paths)]];
}

/** With the list of requests emptied, the only reply to be found is the one to this press. */
export const UNLATCH: Batch = [
  ['network', 'requests', '--clear'],
  ['network', 'unroute'],
];

/** `path` holds the driver's `--json` answers to the batch of latchAndProve(). */
export function provesLatch(path: string, runId: string, now: number): boolean {
  let answers: unknown;
  try {
    answers = readJson(path, MB);
  } catch (error) {
    if (isXhsError(error)) return false;
    throw error;
  }
  const last: unknown = Array.isArray(answers) ? answers.at(-1) : undefined;
  const proof = isRecord(last) && isRecord(last.result) ? last.result.result : undefined;
  if (!isRecord(proof) || proof.latch_holds_for !== runId) return false;
  return Math.abs(now - Number(proof.at)) <= PROOF_LASTS;
}
