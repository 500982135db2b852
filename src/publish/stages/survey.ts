// Takes a reading of the note manager into the ledger: whose account it is, and what it has posted.
import type { Run } from '../../account/run.ts';
import type { AccountState } from '../../account/state.ts';
import type { NewEntry, Turn } from '../../account/turn.ts';
import type { Finding } from '../../gate/finding.ts';
import { t } from '../../system/message.ts';
import { MINUTE } from '../../system/time.ts';
import type { Card, ManagerView } from '../page-views.ts';
import { refusal } from '../refusal.ts';
import { isSameTitle } from '../repeats/wording.ts';
import { checkAccount } from './order.ts';

/** The site's clock and this machine's may differ. */
export const CLOCK_SLACK = 10 * MINUTE;

export interface Survey {
  manager: ManagerView;
  readOtherAccounts(): AccountState[];
}

/** A nickname can change, but a note's id belongs to one account for good. */
function sharesNotes(state: AccountState, manager: ManagerView): boolean {
  return manager.cards.some(({ id }) => state.sightings.has(id));
}

function knownAsOther(other: AccountState): Finding {
  const message = t(
    `这个小红书账号在本机已叫 ${other.name}；一个账号只能有一份台账。`,
    `This site account is known here as ${other.name}, and an account has one ledger.`,
  );
  const fix = t(`改用 --account ${other.name}`, `Use --account ${other.name}`);
  return refusal('account_known_as_other', 'account', message, fix);
}

function bind({ state, record }: Turn, { manager, readOtherAccounts }: Survey): Finding[] {
  const { account } = manager;
  const isRenamed = account !== state.siteName && sharesNotes(state, manager);
  if (account === null || (state.siteName !== undefined && !isRenamed)) {
    return checkAccount(state, account);
  }
  const other = readOtherAccounts().find(
    (known) => known.siteName === account || sharesNotes(known, manager),
  );
  if (other) return [knownAsOther(other)];
  record({ type: 'bound', site_name: account });
  return [];
}

/** A card shows whole minutes, so its post is dated at the latest moment that it can have been. */
export function seenEntry(card: Card, manager: ManagerView, run?: Run): NewEntry {
  const latest = Math.min(card.postAt + MINUTE - 1, manager.takenAt);
  const postAt = card.isScheduled ? card.postAt : latest;
  return { type: 'seen', post_at: postAt, note_id: card.id, title: card.title, run: run?.id };
}

function newSightings(state: AccountState, manager: ManagerView): NewEntry[] {
  const cardless = [...state.runs.values()].filter(
    (run) => run.clearedAt !== undefined && run.noteId === undefined && !run.updates,
  );
  return manager.cards.flatMap((card) => {
    const known = state.sightings.get(card.id);
    if (known) {
      const hasMoved = Math.abs(known.postAt - card.postAt) >= MINUTE;
      return hasMoved ? [seenEntry(card, manager)] : [];
    }
    const maker = cardless.findLastIndex(
      (run) => run.begunAt - CLOCK_SLACK <= card.postAt && isSameTitle(run.note.title, card.title),
    );
    return [seenEntry(card, manager, maker < 0 ? undefined : cardless.splice(maker, 1)[0])];
  });
}

export function checkUnfiltered(manager: ManagerView): Finding[] {
  if (manager.isUnfiltered) return [];
  const message = t('笔记管理没有停在“全部”标签。', 'The note manager is not on its 全部 tab.');
  const fix = t('重新打开笔记管理再读。', 'Open the note manager afresh and read it again.');
  return [refusal('notes_filtered', 'reading', message, fix)];
}

export function takeSurvey(turn: Turn, survey: Survey): Finding[] {
  const filtered = checkUnfiltered(survey.manager);
  const findings = filtered.length > 0 ? filtered : bind(turn, survey);
  if (findings.length === 0) turn.record(...newSightings(turn.state, survey.manager));
  return findings;
}
