// Refusals for a stage that is asked for at the wrong moment, or with a page of another account.
import type { Run, Stage } from '../../account/run.ts';
import type { AccountState } from '../../account/state.ts';
import type { Finding } from '../../gate/finding.ts';
import { t } from '../../system/message.ts';
import { refusal } from '../refusal.ts';

export const SEE_STATUS = t(
  'xhs-skill publish status 会告诉你下一步。',
  'For the next step, run: xhs-skill publish status',
);

export function outOfOrder(run: Run): Finding {
  const message = t(
    `这次发布（${run.by}）处在 ${run.stage} 阶段，现在不能做这一步。`,
    `This run (by ${run.by}) is at stage ${run.stage}, so that step cannot be taken now.`,
  );
  return refusal('out_of_order', 'run', message, SEE_STATUS);
}

export function checkStage(run: Run, ...stages: Stage[]): Finding[] {
  return run.isOpen && run.by === 'agent' && stages.includes(run.stage) ? [] : [outOfOrder(run)];
}

export function checkNotDry(run: Run): Finding[] {
  if (!run.dryRun) return [];
  const message = t(
    '这是一次演练，永远不会被放行。',
    'This is a dry run. It can never be cleared.',
  );
  const fix = t(
    '运行 xhs-skill publish abort，再不带 --dry-run 重新开始。',
    'Run xhs-skill publish abort, then begin again without --dry-run.',
  );
  return [refusal('dry_run', 'run', message, fix)];
}

/** `shown` is the nickname on the page. */
export function checkAccount({ name, siteName }: AccountState, shown: string | null): Finding[] {
  if (shown !== null && shown === (siteName ?? shown)) return [];
  if (shown === null) {
    const message = t('读不到页面上的账号昵称。', "The page's account name could not be read.");
    const fix = t(
      '再读一次；还不行见 references/repair.md。',
      'Read it again, or see references/repair.md.',
    );
    return [refusal('account_unreadable', 'reading', message, fix)];
  }
  const message = t(
    `页面上登录的是“${shown}”，而账号 ${name} 对应的是“${siteName}”。`,
    `The page is logged in as "${shown}", but account ${name} stands for "${siteName}".`,
  );
  const fix = t(
    '登录正确的账号，或用 --account 选对账号。如果只是改了昵称：xhs-skill account rebind',
    'Log in to the right account, or pick it with --account. If only the nickname is new: xhs-skill account rebind',
  );
  return [refusal('other_account', 'reading', message, fix)];
}
