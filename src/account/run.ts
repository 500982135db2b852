// A run as the ledger tells it, and how each entry moves it on.
import type { LedgerEntry, NoteMark, RunOutcome } from '#schemas/ledger-entry';

export type Stage = 'begun' | 'filled' | 'approved' | 'cleared' | RunOutcome | 'aborted';

export interface Run {
  id: string;
  by: 'agent' | 'hand';
  dryRun: boolean;
  /** The id of the note that it mends, if it is no new post. */
  updates?: string;
  note: NoteMark;
  begunAt: number;
  stage: Stage;
  /** When it reached that stage. */
  stageAt: number;
  isOpen: boolean;
  surveyedAt?: number;
  codeDigest?: string;
  wrongCodes: number;
  /** From this time on the note may have gone out. */
  clearedAt?: number;
  /** The site said that it took the note, so no empty list proves otherwise. */
  accepted: boolean;
  noteId?: string;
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
      return;
    case 'filled':
      run.codeDigest = entry.code_digest;
      run.wrongCodes = 0;
      return moveTo(run, 'filled', entry.at);
    case 'wrong_code':
      run.wrongCodes += 1;
      return;
    case 'approved':
      return moveTo(run, 'approved', entry.at);
    case 'cleared':
      run.clearedAt = entry.at;
      return moveTo(run, 'cleared', entry.at);
    case 'confirmed':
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

/** Whether the site may hold this run's note. Only proof that it does not frees the note. */
export function mayHaveGoneOut(run: Run): boolean {
  if (run.noteId !== undefined) return true;
  return run.clearedAt !== undefined && run.stage !== 'not_sent' && run.stage !== 'rejected';
}
