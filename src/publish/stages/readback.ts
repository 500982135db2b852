import type { FrozenNote } from '#schemas/frozen-note';
import type { Run } from '../../account/run.ts';
import type { Turn } from '../../account/turn.ts';
import type { Finding } from '../../gate/finding.ts';
import { t } from '../../system/message.ts';
import { HOUR } from '../../system/time.ts';
import { compareForm } from '../compare-form.ts';
import type { FormView } from '../page-views.ts';
import { refusal } from '../refusal.ts';
import { codeDigest } from './approval.ts';
import { checkAccount, checkStage } from './order.ts';

/** After this long, the creator may well have posted from their phone in between. */
const SURVEY_LASTS = 3 * HOUR;

export function owesSurvey({ surveyedAt }: Run, now: number): boolean {
  return surveyedAt === undefined || now - surveyedAt > SURVEY_LASTS;
}

export function checkSurvey(run: Run, now: number): Finding[] {
  if (!owesSurvey(run, now)) return [];
  const message = t(
    '这次发布还没有 3 小时内的笔记管理读数。',
    'This run has no reading of the note manager from the last 3 hours.',
  );
  const fix = t(
    '做 note-manager 这一步，再从 open-form 继续。',
    'Do step note-manager, then go on from open-form.',
  );
  return [refusal('notes_reading_owed', 'reading', message, fix)];
}

/** On the publish form an update would be a second post, and on an edit page a post would overwrite. */
function checkPage(run: Run, form: FormView): Finding[] {
  if (form.noteId === run.updates) return [];
  const message = run.updates
    ? t(
        `读到的不是笔记 ${run.updates} 的编辑页。`,
        `This is not the edit page of note ${run.updates}.`,
      )
    : t('读到的是另一篇笔记的编辑页。', "This is another note's edit page.");
  const fix = t('从 open-form 起重做。', 'Start again from step open-form.');
  return [refusal('wrong_page', 'reading', message, fix)];
}

export function checkForm({ state }: Turn, run: Run, note: FrozenNote, form: FormView): Finding[] {
  const foreign = [...checkAccount(state, form.account), ...checkPage(run, form)];
  return foreign.length > 0 ? foreign : compareForm(note, form);
}

export function checkReadbackDue(run: Run, now: number): Finding[] {
  return [...checkStage(run, 'begun', 'filled', 'approved'), ...checkSurvey(run, now)].slice(0, 1);
}

export interface Readback {
  note: FrozenNote;
  form: FormView;
  latchHolds: boolean;
  /** Left out in a dry run. */
  code?: string;
}

export function readback(turn: Turn, run: Run, { note, form, latchHolds, code }: Readback) {
  const early = checkReadbackDue(run, turn.now);
  if (early.length > 0) return early;
  const findings = checkForm(turn, run, note, form);
  if (!latchHolds) {
    const message = t(
      '没有证据表明保险已上好：误点发布就会真的发出去。',
      'Nothing proves that the latch holds, so a stray click would publish.',
    );
    const fix = t(
      '重做 read-back。还不行就放弃这次发布，改用 --by hand。',
      'Do step read-back again. If it fails again, abort and use --by hand.',
    );
    findings.push(refusal('latch', 'reading', message, fix));
  }
  if (findings.length > 0) return findings;
  turn.record({ type: 'filled', run: run.id, code_digest: code && codeDigest(run, code) });
  return [];
}
