import { RISK_NOTICE } from '../../account/risk.ts';
import type { Run } from '../../account/run.ts';
import type { AccountState } from '../../account/state.ts';
import type { NewEntry, Turn } from '../../account/turn.ts';
import type { Finding } from '../../gate/finding.ts';
import { concat, t } from '../../system/message.ts';
import { isRefused, refusal } from '../refusal.ts';
import { checkStage } from './order.ts';
import { checkPermit, type Request } from './permit.ts';
import { type Survey, takeSurvey } from './survey.ts';

export interface Opening extends Request {
  id: string;
  by: Run['by'];
  dryRun: boolean;
  /** What the gates found. They are answered together with the account's own refusals. */
  gateFindings: Finding[];
  survey?: Survey;
  /** Stores the note, with what was found on the way, and returns its digest. */
  freeze(warnings: Finding[]): string;
}

function checkRisk(state: AccountState, by: Run['by']): Finding[] {
  if (by === 'hand' || state.riskAcceptedAt !== undefined) return [];
  const message = concat(
    t(
      '创作者还没有接受代发的风险。',
      'The creator has not accepted the risk of an agent posting. ',
    ),
    RISK_NOTICE,
  );
  const fix = t(
    '把这段话告诉创作者，让他们选：加 --by hand 自己发（没有这个风险），或在他们同意后运行 xhs-skill account accept-risk',
    'Tell the creator this and let them choose: --by hand, which has no such risk, or, once they agree: xhs-skill account accept-risk',
  );
  return [refusal('risk_not_accepted', 'account', message, fix)];
}

function alreadyOpen({ id, by, note, stage }: Run): Finding {
  const message = t(
    `《${note.title}》的发布 ${id} 还没结束（${stage}）；一个账号同时只能有一次。`,
    `Run ${id} for "${note.title}" is still open (${stage}), and an account has one at a time.`,
  );
  const fix =
    by === 'hand'
      ? t(
          '问创作者那篇发了没有：发了就 xhs-skill publish confirm，不发了就 xhs-skill publish abort',
          'Ask the creator whether they posted it. If so: xhs-skill publish confirm. If they will not: xhs-skill publish abort',
        )
      : t(
          '用 xhs-skill publish status 继续，或用 xhs-skill publish abort 放弃。',
          'Go on with xhs-skill publish status, or give it up with xhs-skill publish abort.',
        );
  return refusal('run_open', 'run', message, fix);
}

function surveyed(run: string, { manager }: Survey): NewEntry {
  return { type: 'surveyed', run, overseas: manager.overseas || undefined };
}

export function begin(turn: Turn, opening: Opening): Finding[] {
  const { id, by, dryRun, updates, mark, survey } = opening;
  const open = turn.state.lastRun?.isOpen ? turn.state.lastRun : undefined;
  // The real thing takes over from its rehearsal.
  if (open && (dryRun || !open.dryRun)) return [alreadyOpen(open)];

  const findings = [
    ...opening.gateFindings,
    ...checkRisk(turn.state, by),
    ...(survey ? takeSurvey(turn, survey) : []),
    ...checkPermit(turn, opening),
  ];
  if (isRefused(findings)) return findings;

  const entries: NewEntry[] = open ? [{ type: 'aborted', run: open.id }] : [];
  entries.push({
    type: 'begun',
    run: id,
    by,
    dry_run: dryRun || undefined,
    updates,
    note: mark,
    frozen_digest: opening.freeze(findings),
  });
  if (survey) entries.push(surveyed(id, survey));
  // By hand, a dry run has nothing more to rehearse.
  if (dryRun && by === 'hand') entries.push({ type: 'aborted', run: id });
  turn.record(...entries);
  return findings;
}

/** The reading of the note manager, for a run that began without one or has grown old. */
export function addSurvey(turn: Turn, run: Run, request: Request, survey: Survey): Finding[] {
  const early = checkStage(run, 'begun', 'filled', 'approved');
  const findings = early.length > 0 ? early : takeSurvey(turn, survey);
  if (isRefused(findings)) return findings;
  turn.record(surveyed(run.id, survey));
  return checkPermit(turn, request);
}
