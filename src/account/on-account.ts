import { type Message, t } from '../system/message.ts';
import { DEFAULT_ACCOUNT } from '../system/paths.ts';

const LEDGER_COMMAND = /xhs-skill (?:publish|account|queue) [a-z-]+/g;

/** Names the account in each command of some advice, which would else act on another ledger. */
export function onAccount(account: string, advice: Message): Message {
  if (account === DEFAULT_ACCOUNT) return advice;
  const named = (text: string) => text.replace(LEDGER_COMMAND, `$& --account ${account}`);
  return t(named(advice.zh), named(advice.en));
}
