// Accepts an override that fresh readings show working, and takes one back.
import type { SiteMap } from '#schemas/site-map';
import type { SiteOverride } from '#schemas/site-override';
import type { SiteRepairs } from '#schemas/site-repairs';
import { repairErrors } from '../../system/errors/site-repair.ts';
import { withLock } from '../../system/lock.ts';
import { beijingIso } from '../../system/time.ts';
import { writeJson } from '../../system/write-file.ts';
import { readDriverOutput } from '../driver-output.ts';
import { fingerprintOf } from '../fingerprint.ts';
import { fitsBuiltInMap, repairsPath, siteMap, storedRepairs } from '../overrides.ts';
import { readProposal } from '../proposal.ts';
import { assertEvidence, assertLoaded, noReadingError, readingsIn } from '../reading.ts';
import { failingEntries } from './health.ts';
import { doubtAbout, entriesOf, type Trial } from './proof.ts';
import { writeReport } from './report.ts';
import { roundsLeft, withRound } from './rounds.ts';

export interface AcceptedRepair {
  id: number;
  entries: string[];
  /** Other entries that the readings show to be broken. */
  still_failing: string[];
  report: string;
}

function readTrials(path: string, map: SiteMap, now: number): Trial[] {
  const output = readDriverOutput(path);
  const raws = readingsIn(output, map);
  if (raws.length === 0) throw noReadingError(output, path);
  return raws.map((raw) => {
    if (raw.fingerprint !== fingerprintOf(map, raw.reader)) throw repairErrors.NOT_A_TRIAL(path);
    assertEvidence(raw, map, { now });
    assertLoaded(raw, map);
    return { raw, snapshot: output.snapshot };
  });
}

/** Spends a round when the override plainly does not work. */
function assertProved(
  override: SiteOverride,
  map: SiteMap,
  trials: Trial[],
  stored: SiteRepairs,
  now: number,
): void {
  const doubts = entriesOf(override).map((entry) => ({
    entry,
    doubt: doubtAbout(entry, override, map, trials),
  }));
  const broken = doubts.filter(({ doubt }) => doubt === 'not_working').map(({ entry }) => entry);
  if (broken.length > 0) {
    const spent = withRound(stored, broken, now);
    writeJson(repairsPath(), spent);
    const left = roundsLeft(spent, broken, now);
    if (left > 0) throw repairErrors.REPAIR_NOT_WORKING(broken, left);
    const readings = trials.map(({ raw }) => raw);
    throw repairErrors.OUT_OF_ROUNDS(writeReport(override, readings, false, now));
  }
  for (const { entry, doubt } of doubts) {
    if (doubt === 'no_reading') throw repairErrors.REPAIR_UNTRIED(entry);
    if (doubt === 'constant') throw repairErrors.REPAIR_MAY_BE_CONSTANT(entry);
    if (doubt === 'no_witness') throw repairErrors.REPAIR_NEEDS_WITNESS(entry);
  }
}

export function acceptRepair(path: string, readingPaths: string[], now: number) {
  const override = readProposal(path);
  const entries = entriesOf(override);
  if (entries.length === 0) throw repairErrors.OVERRIDE_EMPTY(path);

  return withLock(repairsPath(), (): AcceptedRepair => {
    const stored = storedRepairs();
    const map = siteMap(override);
    if (roundsLeft(stored, entries, now) === 0) throw repairErrors.OUT_OF_ROUNDS();
    const trials = readingPaths.flatMap((reading) => readTrials(reading, map, now));
    assertProved(override, map, trials, stored, now);

    const id = stored.last_id + 1;
    const repairs = [...stored.repairs, { id, accepted_at: beijingIso(now), entries, override }];
    const report = writeReport(
      override,
      trials.map(({ raw }) => raw),
      true,
      now,
    );
    writeJson(repairsPath(), { ...withRound(stored, entries, now), last_id: id, repairs });
    const failing = trials.flatMap(({ raw, snapshot }) => failingEntries(map, raw, snapshot));
    return { id, entries, still_failing: [...new Set(failing)], report };
  });
}

/** `which` is an id or `all`. Rounds stay spent. Returns the ids that were removed. */
export function undoRepair(which: string): Promise<number[]> {
  return withLock(repairsPath(), () => {
    const stored = storedRepairs();
    const ids = stored.repairs.map(({ id }) => id);
    const undone = ids.filter((id) => which === 'all' || String(id) === which);
    if (undone.length === 0 && which !== 'all') throw repairErrors.NO_SUCH_REPAIR(which);
    const rest = { ...stored, repairs: stored.repairs.filter(({ id }) => !undone.includes(id)) };
    if (fitsBuiltInMap(stored.repairs) && !fitsBuiltInMap(rest.repairs))
      throw repairErrors.REPAIR_BUILT_ON(which);
    writeJson(repairsPath(), rest);
    return undone;
  });
}
