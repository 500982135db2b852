// The commands that end a run, and the one that says where it stands.
import { rmSync } from 'node:fs';
import type { FrozenNote } from '#schemas/frozen-note';
import { changeAccount } from '../account/change.ts';
import type { Run } from '../account/run.ts';
import { STAGE_WORDS } from '../account/stage-words.ts';
import { readAccount } from '../account/state.ts';
import type { Turn } from '../account/turn.ts';
import type { Finding } from '../gate/finding.ts';
import { concat, t } from '../system/message.ts';
import {
  type Caller,
  demandsOf,
  noRun,
  removePreview,
  supplyFiles,
  withRun,
} from './current-run.ts';
import { writeOpenNote } from './driver/files.ts';
import { type AnswerFiles, readAnswer, readForm, readManager } from './evidence.ts';
import { changedSinceBegin, loadFrozenNote } from './frozen-note.ts';
import { refusal } from './refusal.ts';
import { type Report, reportOn } from './report.ts';
import { RUN_FILES, runPath } from './run-folder.ts';
import { abort, confirmByHand } from './stages/close.ts';
import { awaitsProof, confirm, PROVED } from './stages/confirm.ts';
import { outOfOrder } from './stages/order.ts';

export interface ConfirmOptions extends AnswerFiles {
  notes?: string;
  edit?: string;
  run?: string;
  /** When the creator posted it by hand. */
  at?: number;
}

/** A run that was settled without success says so each time that it is asked. */
function checkOutcome(run: Run): Finding[] {
  if (PROVED.includes(run.stage)) return [];
  const quote = run.siteSays ? t(`：“${run.siteSays}”`, `: "${run.siteSays}"`) : t('。', '.');
  const message = concat(t('结果是', 'The outcome is: '), STAGE_WORDS[run.stage], quote);
  return [refusal(run.stage, 'run', message, t('告诉创作者。', 'Tell the creator.'))];
}

function judge(turn: Turn, run: Run, note: FrozenNote, options: ConfirmOptions): Finding[] {
  const since = demandsOf(turn, { notBefore: run.clearedAt });
  const { answer, obstacle } = readAnswer(options, run.updates !== undefined, since);
  // The answer is stored first: a bad reading of the next page must not lose it.
  let judgement = confirm(turn, run, { note, answer });
  if (obstacle && awaitsProof(run)) {
    const { code, words } = obstacle;
    return [refusal(code.toLowerCase(), 'reading', words.message, words.hint)];
  }
  if (options.notes !== undefined) {
    const manager = readManager(options.notes, since);
    // Read after the manager, the edit page was loaded afresh and is not the form still on screen.
    const afresh = { ...since, notBefore: manager.takenAt };
    const editPage = options.edit === undefined ? undefined : readForm(options.edit, afresh);
    judgement = confirm(turn, run, { note, manager, editPage });
  }
  const { findings, noteToRead } = judgement;
  if (noteToRead !== undefined) writeOpenNote(turn.state.name, run, note, noteToRead);
  return findings.length > 0 ? findings : checkOutcome(run);
}

export async function takeConfirmation(caller: Caller, options: ConfirmOptions): Promise<Report> {
  let isVerdict = false;
  const step = (turn: Turn, run: Run, note: FrozenNote) => {
    // After a refused `begin` the latest run is an older note's, whose success must not be taken for this one's.
    const isFollowUp =
      options.run !== undefined || (run.by === 'agent' && options.notes !== undefined);
    if (!run.isOpen && !isFollowUp) return [noRun()];
    if (run.by === 'hand') return confirmByHand(turn, run, options.at);
    if (run.clearedAt === undefined) return [outOfOrder(run)];
    const findings = judge(turn, run, note, options);
    isVerdict = !awaitsProof(run);
    return findings;
  };
  const occasion = await withRun(caller, 'postcheck', step, options.run);
  const { run } = occasion;
  const wasTurnedAway = run?.stage === 'rejected' && run.noteId === undefined;
  return reportOn({ ...occasion, isVerdict, during: wasTurnedAway ? 'publish' : 'postcheck' });
}

/** Needs no frozen note, so that a run whose folder is lost can still be ended. */
export async function takeAbort({ account, now }: Caller): Promise<Report> {
  const { run, findings } = await changeAccount(account, now, (turn) => {
    const open = turn.state.lastRun?.isOpen ? turn.state.lastRun : undefined;
    if (open) abort(turn, open);
    return { run: open, findings: open ? [] : [noRun()] };
  });
  const note = run && loadFrozenNote(account, run);
  if (run) removePreview(account, run);
  // What is left lying about might be posted after all, and no ledger would know.
  if (note?.hand_off) rmSync(note.hand_off, { recursive: true, force: true });
  return reportOn({ account, now, during: 'preflight', run, note, findings });
}

export async function takeStatus(caller: Caller): Promise<Report> {
  const { account, now } = caller;
  const run = readAccount(account).lastRun;
  const note = run && loadFrozenNote(account, run);
  const isLost = run?.isOpen && !note;
  const findings = isLost ? [changedSinceBegin(runPath(account, run.id, RUN_FILES.note))] : [];
  if (run?.isOpen && note) findings.push(...(await supplyFiles(caller, run, note)));
  return reportOn({ account, now, during: 'preflight', run, note, findings });
}
