// What a creator tells the ledger about their account. Each returns the state afterwards.
import { accountErrors } from '../system/errors/account.ts';
import { beijingMinute, DAY, MINUTE } from '../system/time.ts';
import { changeAccount } from './change.ts';
import { NOTICE_DATE } from './risk.ts';
import type { AccountState } from './state.ts';
import type { NewEntry } from './turn.ts';

/** A phone's clock and this machine's may differ a little. */
const CLOCK_SLACK = 5 * MINUTE;
const FURTHEST_SCHEDULE = 14 * DAY;

function note(account: string, now: number, entry: NewEntry): Promise<AccountState> {
  return changeAccount(account, now, ({ state, record }) => {
    record(entry);
    return state;
  });
}

export function acceptRisk(account: string, now: number) {
  return note(account, now, { type: 'risk_accepted', notice: NOTICE_DATE });
}

export function rest(account: string, now: number, days: number) {
  return note(account, now, { type: 'rest', until: now + days * DAY });
}

export function pause(account: string, now: number, reason: string) {
  return note(account, now, { type: 'paused', reason });
}

/** Ends a pause, never a rest. */
export function resume(account: string, now: number) {
  return note(account, now, { type: 'resumed' });
}

/** For a site account that has a new nickname. The history stays. */
export function unbind(account: string, now: number) {
  return note(account, now, { type: 'unbound' });
}

export interface ReportedPost {
  at: number;
  title?: string;
  scheduled: boolean;
}

export function recordPost(account: string, now: number, { at, title, scheduled }: ReportedPost) {
  if (at < 0 || at > now + (scheduled ? FURTHEST_SCHEDULE : CLOCK_SLACK)) {
    throw accountErrors.POST_TIME_IMPOSSIBLE(beijingMinute(at), beijingMinute(now));
  }
  const postAt = scheduled ? at : Math.min(at, now);
  return note(account, now, { type: 'recorded', post_at: postAt, title });
}
