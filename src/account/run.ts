// A run as the ledger tells it, and how each entry moves it on.
import type { LedgerEntry, NoteMark, RunOutcome } from '#schemas/ledger-entry';
import { MINUTE } from '../system/time.ts';

const CLEARANCE_LASTS = 5 * MINUTE;

export type Stage = 'begun' | 'filled' | 'approved' | 'cleared' | RunOutcome | 'aborted';

export interface Run {
  id: string;
  by: 'agent' | 'hand';
  dryRun: boolean;
  /** The id of the note that it mends, if it is no new post. */
  updates?: string;
  note: NoteMark;
  /** Of the frozen note in the run's folder. */
  frozenDigest: string;
  begunAt: number;
  stage: Stage;
  /** When it reached that stage. */
  stageAt: number;
  isOpen: boolean;
  surveyedAt?: number;
  overseas?: boolean;
  codeDigest?: string;
  wrongCodes: number;
  /** From this time on the note may have gone out. */
  clearedAt?: number;
  unlatchedAt?: number;
  /** The site said that it took the note, so no empty list proves otherwise. */
  accepted: boolean;
  noteId?: string;
  siteSays?: string;
}

export type RunEntry = Exclude<Extract<LedgerEntry, { run: string }>, { type: 'seen' }>;
type OpeningEntry = Extract<RunEntry, { note: NoteMark }>;

export function newRun(entry: OpeningEntry): Run {
  const dryRun = entry.dry_run ?? false;
  return {
    id: entry.run,
    by: entry.by,
    dryRun,
    updates: entry.updates,
    note: entry.note,
    frozenDigest: entry.frozen_digest,
    begunAt: entry.at,
    stage: 'begun',
    stageAt: entry.at,
    isOpen: true,
    wrongCodes: 0,
    // A creator who holds the folder may post at any moment.
    clearedAt: entry.by === 'hand' && !dryRun ? entry.at : undefined,
    accepted: false,
  };
}

export function moveTo(run: Run, stage: Stage, at: number): void {
  run.stage = stage;
  run.stageAt = at;
}

/** Ends a run with no verdict. An attempt stays an attempt. */
export function giveUp(run: Run, at: number): void {
  run.isOpen = false;
  moveTo(run, run.clearedAt === undefined ? 'aborted' : 'unknown', at);
}

export function advance(run: Run, entry: RunEntry): void {
  switch (entry.type) {
    case 'surveyed':
      run.surveyedAt = entry.at;
      run.overseas = entry.overseas;
      return;
    case 'filled':
      run.codeDigest = entry.code_digest;
      run.wrongCodes = 0;
      return moveTo(run, 'filled', entry.at);
    case 'wrong_code':
      run.wrongCodes += 1;
      return;
    case 'approved':
      run.codeDigest = undefined;
      return moveTo(run, 'approved', entry.at);
    case 'cleared':
      run.clearedAt = entry.at;
      return moveTo(run, 'cleared', entry.at);
    case 'unlatched':
      run.unlatchedAt = entry.at;
      return;
    case 'confirmed':
      run.siteSays = entry.site_says;
      run.clearedAt = entry.post_at ?? run.clearedAt ?? entry.at;
      run.noteId = entry.note_id ?? run.noteId;
      run.accepted ||= entry.accepted ?? false;
      run.isOpen &&= entry.outcome === 'unknown';
      return moveTo(run, entry.outcome, entry.at);
    case 'aborted':
      // By hand, giving up is the creator's word that nothing was posted.
      if (run.by === 'hand' && run.stage === 'begun') run.clearedAt = undefined;
      return giveUp(run, entry.at);
  }
}

/** The site refused the attempt, or the note manager showed that it never arrived. */
export function cameToNothing({ stage, noteId }: Run): boolean {
  return noteId === undefined && (stage === 'not_sent' || stage === 'rejected');
}

/** A clearance is good for one press, made at once. */
export function awaitsPress(run: Run, now: number): boolean {
  const isFresh = now - run.stageAt <= CLEARANCE_LASTS;
  return run.by === 'agent' && run.stage === 'cleared' && run.unlatchedAt === undefined && isFresh;
}

/** Whether the site may hold this run's note. Only proof that it does not frees the note. */
export function mayHaveGoneOut(run: Run): boolean {
  return run.clearedAt !== undefined && !cameToNothing(run);
}
