import { onAccount } from '../../account/on-account.ts';
import { ticketId } from '../../account/queue.ts';
import type { Ticket } from '../../account/state.ts';
import { concat, type Message, t } from '../../system/message.ts';
import { quoteForShell } from '../../system/shell.ts';
import { beijingIso } from '../../system/time.ts';
import type { Line, Outcome } from '../frame/command.ts';
import { nextStep } from '../frame/print.ts';

const STATE_WORDS: Record<Ticket['state'], Message> = {
  waiting: t('待复核', 'waiting'),
  approved: t('已批准', 'approved'),
  rejected: t('已驳回', 'rejected'),
};

function ticketJson(ticket: Ticket) {
  const { hash, title, file = null, state, reason = null, findings } = ticket;
  const filedAt = beijingIso(ticket.filedAt);
  return { id: ticketId(ticket), hash, title, file, state, reason, filed_at: filedAt, findings };
}

function ticketLines(ticket: Ticket): Line[] {
  const { state, title, file, findings, reason } = ticket;
  return [
    concat(ticketId(ticket), '  [', STATE_WORDS[state], ']  ', title, file ? `  ${file}` : ''),
    ...findings.map(({ field, quote, message }) => concat(`  ${field}  "${quote}"  `, message)),
    ...(reason ? [concat(t('  理由：', '  Reason: '), reason)] : []),
  ];
}

export function queueOutcome(account: string, tickets: Ticket[]): Outcome {
  const waiting = tickets.filter(({ state }) => state === 'waiting').length;
  const ask = t(
    '把这些发现给创作者看，照他们的决定运行 xhs-skill queue approve ID --reason 理由（或 reject）',
    'Show the findings to the creator, then record their verdict: xhs-skill queue approve ID --reason WHY (or reject)',
  );
  const next = waiting > 0 ? onAccount(account, ask) : 'xhs-skill check NOTE';
  const count = t(`${waiting} 篇待复核。`, `Waiting for a verdict: ${waiting}.`);
  return {
    json: { ok: true, tickets: tickets.map(ticketJson), next },
    lines: [...tickets.flatMap(ticketLines), count, nextStep(next)],
  };
}

export function verdictOutcome(account: string, ticket: Ticket): Outcome {
  const begin = `xhs-skill publish begin ${ticket.file ? quoteForShell(ticket.file) : 'NOTE'}`;
  const advice =
    ticket.state === 'approved'
      ? t(
          `只要不再改动，就可以发布：${begin}`,
          `It may go out as long as it is not edited: ${begin}`,
        )
      : t('修改笔记后再运行 xhs-skill check', 'Change the note, then run xhs-skill check again.');
  const next = onAccount(account, advice);
  return {
    json: { ok: true, ticket: ticketJson(ticket), next },
    lines: [...ticketLines(ticket), nextStep(next)],
  };
}
