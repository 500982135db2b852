import type { Verdict } from '../../account/queue.ts';
import { type Message, t } from '../../system/message.ts';
import { defineCommand } from '../frame/command.ts';
import * as option from '../frame/options.ts';

function verdictCommand(name: string, verdict: Verdict['verdict'], summary: Message) {
  return defineCommand({
    name,
    summary,
    args: [{ name: '<ID>', help: t('复核单编号，见 queue list', 'the ticket, from queue list') }],
    options: {
      reason: option.required(option.text('TEXT', t('创作者的理由', "the creator's reason"))),
    },
    async run({ account, now, args: [id = ''], options: { reason } }) {
      const { decideTicket } = await import('../../account/queue.ts');
      const { verdictOutcome } = await import('../views/queue.ts');
      return verdictOutcome(account, await decideTicket(account, now, { id, verdict, reason }));
    },
  });
}

export const commands = [
  defineCommand({
    name: 'queue list',
    summary: t('列出等待人工复核的笔记', "list the notes that wait for a person's verdict"),
    options: { all: option.flag(t('也列出已有结论的', 'list decided ones too')) },
    async run({ account, options }) {
      const { readAccount } = await import('../../account/state.ts');
      const { queueOutcome } = await import('../views/queue.ts');
      const tickets = [...readAccount(account).tickets.values()];
      return queueOutcome(
        account,
        tickets.filter(({ state }) => options.all || state === 'waiting'),
      );
    },
  }),
  verdictCommand('queue approve', 'approved', t('批准一篇待复核的笔记', 'let a note go out')),
  verdictCommand(
    'queue reject',
    'rejected',
    t('驳回一篇待复核的笔记', 'keep a note from going out'),
  ),
];
