// What the commands after `begin` share: finding their run, and keeping its files in step with it.
import { rmSync } from 'node:fs';
import type { FrozenNote } from '#schemas/frozen-note';
import { changeAccount } from '../account/change.ts';
import type { Run } from '../account/run.ts';
import { readOtherAccounts } from '../account/state.ts';
import type { Turn } from '../account/turn.ts';
import type { Finding } from '../gate/finding.ts';
import { type Lang, t } from '../system/message.ts';
import { hasDriverFiles, writeDriverFiles } from './driver/files.ts';
import { type Freshness, readManager } from './evidence.ts';
import { changedSinceBegin, checkUnchanged, loadFrozenNote } from './frozen-note.ts';
import { refusal } from './refusal.ts';
import type { BodyOf } from './repeats/earlier-note.ts';
import type { FailedStage, Occasion } from './report.ts';
import { RUN_FILES, runPath } from './run-folder.ts';
import type { Survey } from './stages/survey.ts';

export interface Caller {
  account: string;
  now: number;
  lang: Lang;
}

export function noRun(): Finding {
  const message = t('没有进行中的发布。', 'No such run is open.');
  const fix = t(
    '先运行 xhs-skill publish begin NOTE',
    'Start one with: xhs-skill publish begin NOTE',
  );
  return refusal('no_run', 'run', message, fix);
}

export function bodyFinder(account: string): BodyOf {
  return (run) => loadFrozenNote(account, run)?.body;
}

/** A restriction pauses the account, whichever page shows it. */
export function demandsOf(turn: Turn, freshness: Omit<Freshness, 'now'> = {}) {
  const onRestriction = (reason: string) => turn.record({ type: 'paused', reason });
  return { ...freshness, now: turn.now, onRestriction };
}

export function readSurvey(turn: Turn, path: string): Survey {
  return {
    manager: readManager(path, demandsOf(turn)),
    readOtherAccounts: () => readOtherAccounts(turn.state.name),
  };
}

/** Writes what is missing, so that a kill just after the ledger's entry loses nothing. */
export async function supplyFiles(caller: Caller, run: Run, note: FrozenNote): Promise<Finding[]> {
  const { account, lang } = caller;
  if (run.by === 'agent') {
    if (!hasDriverFiles(account, run)) writeDriverFiles(account, run, note);
    return [];
  }
  const { hasHandOff, writeHandOff } = await import('./hand-off.ts');
  if (hasHandOff(note)) return [];
  const changed = await checkUnchanged(note);
  if (changed.length === 0) writeHandOff({ account, lang, run, note });
  return changed;
}

/** The preview holds the code in clear, so it goes as soon as it has served. */
export function removePreview(account: string, run: Run): void {
  for (const name of [RUN_FILES.previewPage, RUN_FILES.previewPicture]) {
    rmSync(runPath(account, run.id, name), { force: true });
  }
}

type Step = (turn: Turn, run: Run, note: FrozenNote) => Finding[] | Promise<Finding[]>;

/** Takes one step of the latest run, or of the one named, under the lock. */
export function withRun(caller: Caller, during: FailedStage, step: Step, runId?: string) {
  const { account, now } = caller;
  return changeAccount(account, now, async (turn): Promise<Occasion> => {
    const run = runId === undefined ? turn.state.lastRun : turn.state.runs.get(runId);
    if (!run) return { account, now, during, findings: [noRun()] };
    const note = loadFrozenNote(account, run);
    const findings = note
      ? await step(turn, run, note)
      : [changedSinceBegin(runPath(account, run.id, RUN_FILES.note))];
    return { account, now, during, run, note, findings };
  });
}
