// The commands between `begin` and the press: each reads its evidence and asks its stage.
import type { FrozenNote } from '#schemas/frozen-note';
import { validate as validatePolicy } from '#schemas/verify-policy';
import { loadPace } from '../account/pace.ts';
import type { Run } from '../account/run.ts';
import { loadPolicy } from '../gate/policy/layers.ts';
import { MINUTE } from '../system/time.ts';
import {
  bodyFinder,
  type Caller,
  demandsOf,
  readSurvey,
  removePreview,
  withRun,
} from './current-run.ts';
import { writeDriverFiles } from './driver/files.ts';
import { provesLatch } from './driver/latch.ts';
import { readForm } from './evidence.ts';
import { checkUnchanged } from './frozen-note.ts';
import { isRefused } from './refusal.ts';
import { type Report, reportOn } from './report.ts';
import { approve, newCode } from './stages/approval.ts';
import { addSurvey } from './stages/begin.ts';
import { checkClearDue, clear, unlatch } from './stages/clear.ts';
import type { Request } from './stages/permit.ts';
import { checkReadbackDue, readback } from './stages/readback.ts';

/** The last look at the form is taken just before the press. */
const LAST_LOOK_LASTS = 3 * MINUTE;

function requestOf(account: string, { updates, note: mark }: Run, note: FrozenNote): Request {
  return { note, mark, updates, pace: loadPace(), bodyOf: bodyFinder(account) };
}

function leastHoursAhead(): number {
  return loadPolicy('verify_publish_policy', validatePolicy).schedule.min_hours_ahead;
}

export async function takeNotes(caller: Caller, path: string): Promise<Report> {
  const { account } = caller;
  const occasion = await withRun(caller, 'preflight', (turn, run, note) => {
    const findings = addSurvey(turn, run, requestOf(account, run, note), readSurvey(turn, path));
    // The reading shows which host the account uses.
    if (!isRefused(findings)) writeDriverFiles(account, run, note);
    return findings;
  });
  return reportOn(occasion);
}

export async function takeReadback(caller: Caller, path: string, latch?: string): Promise<Report> {
  const { account, now, lang } = caller;
  const code = newCode();
  let siteName: string | undefined;
  const occasion = await withRun(caller, 'readback', async (turn, run, note) => {
    const early = checkReadbackDue(run, now);
    const unfit = early.length > 0 ? early : await checkUnchanged(note);
    if (unfit.length > 0) return unfit;
    const form = readForm(path, demandsOf(turn, { notBefore: run.begunAt }));
    const latchHolds = latch !== undefined && provesLatch(latch, run.id, now);
    siteName = turn.state.siteName;
    removePreview(account, run);
    return readback(turn, run, { note, form, latchHolds, code: run.dryRun ? undefined : code });
  });
  const { run, note, findings } = occasion;
  if (run && note && findings.length === 0) {
    const { writePreview } = await import('./preview/write.ts');
    const subject = { account, siteName, lang, run, note, code: run.dryRun ? undefined : code };
    occasion.pictureSkipped = await writePreview(subject);
  }
  return reportOn(occasion);
}

export async function takeApproval(caller: Caller, code: string): Promise<Report> {
  const occasion = await withRun(caller, 'publish', async (turn, run, note) => {
    const changed = run.stage === 'filled' ? await checkUnchanged(note) : [];
    const findings = changed.length > 0 ? changed : approve(turn, run, code);
    if (findings.length === 0) removePreview(caller.account, run);
    return findings;
  });
  return reportOn(occasion);
}

export async function takeClearance(caller: Caller, path: string): Promise<Report> {
  const occasion = await withRun(caller, 'publish', async (turn, run, note) => {
    const early = checkClearDue(run, turn.now);
    const unfit = early.length > 0 ? early : await checkUnchanged(note);
    if (unfit.length > 0) return unfit;
    const demands = demandsOf(turn, { notBefore: run.stageAt, maxAge: LAST_LOOK_LASTS });
    const request = { ...requestOf(caller.account, run, note), leastHoursAhead };
    return clear(turn, run, request, readForm(path, demands));
  });
  return reportOn(occasion);
}

export async function takeUnlatch(caller: Caller): Promise<Report> {
  return reportOn(await withRun(caller, 'publish', (turn, run) => unlatch(turn, run, loadPace())));
}
