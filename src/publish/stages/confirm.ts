// What became of an attempt. "Published" needs the note's id, its card and matching content.
import type { FrozenNote } from '#schemas/frozen-note';
import type { RunOutcome } from '#schemas/ledger-entry';
import type { Run } from '../../account/run.ts';
import type { AccountState } from '../../account/state.ts';
import type { Turn } from '../../account/turn.ts';
import type { Finding } from '../../gate/finding.ts';
import { t } from '../../system/message.ts';
import { DAY, MINUTE } from '../../system/time.ts';
import { compareContent, compareSchedule } from '../compare-form.ts';
import type { Card, FormView, ManagerView, SiteAnswer } from '../page-views.ts';
import { isRewording, isSameTitle } from '../repeats/wording.ts';
import { checkAccount, outOfOrder } from './order.ts';
import { owed } from './owed.ts';
import { checkUnfiltered, CLOCK_SLACK, seenEntry } from './survey.ts';

/** How long the note manager may lag before its silence is believed. */
const SETTLES_AFTER = 30 * MINUTE;

export interface Evidence {
  note: FrozenNote;
  answer?: SiteAnswer;
  manager?: ManagerView;
  editPage?: FormView;
}

export interface Judgement {
  findings: Finding[];
  /** The note whose edit page is to be read next. */
  noteToRead?: string;
}

const AWAITING_PROOF = ['cleared', 'unknown'];
/** Their content is proved, and only their card can still change. */
export const PROVED = ['published', 'in_review', 'scheduled'];

export function awaitsProof(run: Run): boolean {
  return run.by === 'agent' && AWAITING_PROOF.includes(run.stage);
}

function settle(turn: Turn, run: Run, outcome: RunOutcome, card?: Card): void {
  const siteSays = card ? card.siteSays : run.siteSays;
  if (outcome === run.stage && siteSays === run.siteSays) return;
  turn.record({ type: 'confirmed', run: run.id, outcome, note_id: card?.id, site_says: siteSays });
}

/** Always ends the clearance: from here on, only evidence moves the run. */
function takeAnswer(turn: Turn, run: Run, answer: SiteAnswer | undefined): void {
  if (!answer) return settle(turn, run, 'unknown');
  const { verdict, siteSays } = answer;
  if (verdict === 'restricted') turn.record({ type: 'paused', reason: siteSays ?? '' });
  const isRefusal = ['refused', 'restricted'].includes(verdict) && !run.accepted;
  turn.record({
    type: 'confirmed',
    run: run.id,
    outcome: isRefusal ? 'rejected' : 'unknown',
    note_id: answer.noteId,
    accepted: verdict === 'accepted' || undefined,
    site_says: siteSays,
  });
}

/** Without an id, the note is a card that was not there before. An older namesake was. */
function findCard({ sightings }: AccountState, run: Run, { cards }: ManagerView) {
  const id = run.updates ?? run.noteId;
  if (id !== undefined) return cards.find((card) => card.id === id);
  const fresh = cards.filter((card) => !sightings.has(card.id) && card.postAt > run.begunAt - DAY);
  return fresh.find((card) => isSameTitle(card.title, run.note.title)) ?? fresh[0];
}

function judgeAbsence(turn: Turn, run: Run, manager: ManagerView): Finding[] {
  const clearedAt = run.clearedAt ?? run.begunAt;
  const oldest = manager.cards.at(-1)?.postAt ?? Infinity;
  const reachesBack = !run.updates && oldest < run.begunAt - CLOCK_SLACK;
  if (!manager.isComplete && !reachesBack) return [owed.moreCards()];
  const settlesAt = clearedAt + SETTLES_AFTER;
  if (run.accepted || run.updates || run.noteId) return [owed.card()];
  if (manager.takenAt < settlesAt) return [owed.patience(settlesAt)];
  settle(turn, run, 'not_sent');
  return [];
}

function settleByCard(turn: Turn, run: Run, card: Card): Finding[] {
  if (card.status === 'unclear') return [owed.knownStatus(card.siteSays)];
  const isWaiting = card.isScheduled && card.status !== 'rejected';
  settle(turn, run, isWaiting ? 'scheduled' : card.status, card);
  return [];
}

function differences(run: Run, note: FrozenNote, card: Card, editPage: FormView): Finding[] {
  // A card is dated at its scheduled time once that has come.
  const keptTime = note.schedule_at !== undefined && card.postAt >= note.schedule_at;
  const goesOutAt = card.isScheduled ? card.postAt : keptTime && (note.schedule_at ?? false);
  const schedule = run.updates && !card.isScheduled ? [] : compareSchedule(note, goesOutAt);
  return [...compareContent(note, editPage), ...schedule];
}

function judgeCard(turn: Turn, run: Run, evidence: Evidence & { manager: ManagerView }): Judgement {
  const { note, manager } = evidence;
  const card = findCard(turn.state, run, manager);
  if (!card) return { findings: judgeAbsence(turn, run, manager) };

  const editPage = evidence.editPage?.noteId === card.id ? evidence.editPage : undefined;
  const isOurs =
    card.id === (run.updates ?? run.noteId) ||
    isSameTitle(card.title, note.title) ||
    (editPage !== undefined && isRewording(note.body, editPage.paragraphs.join('\n')));
  if (isOurs && !run.updates && !turn.state.sightings.has(card.id)) {
    turn.record(seenEntry(card, manager, run));
  }
  if (isOurs && !run.updates && card.status === 'rejected') {
    return { findings: settleByCard(turn, run, card) };
  }
  if (!editPage) return { findings: [owed.editPage()], noteToRead: card.id };
  if (!isOurs) {
    turn.record(seenEntry(card, manager));
    return judgeCard(turn, run, evidence);
  }

  const findings = differences(run, note, card, editPage);
  if (findings.length > 0) {
    settle(turn, run, 'mismatch', card);
    const fix = t('用 --update 修改。', 'Mend it with --update.');
    return { findings: findings.map((finding) => ({ ...finding, fix })) };
  }
  // The edit page shows how many pictures there are, not which.
  const mayBeOldMedia = run.updates && !note.keeps_media && !run.accepted;
  return { findings: mayBeOldMedia ? [owed.acceptedUpdate()] : settleByCard(turn, run, card) };
}

export function confirm(turn: Turn, run: Run, evidence: Evidence): Judgement {
  if (run.clearedAt === undefined) return { findings: [outOfOrder(run)] };
  const { answer, manager, editPage } = evidence;
  if (awaitsProof(run)) takeAnswer(turn, run, answer);
  if (!manager) return { findings: awaitsProof(run) ? [owed.manager()] : [] };

  const foreign = [manager, editPage].flatMap((page) =>
    page ? checkAccount(turn.state, page.account) : [],
  );
  const [unusable] = [...foreign, ...checkUnfiltered(manager)];
  if (unusable) return { findings: [unusable] };
  if (awaitsProof(run)) return judgeCard(turn, run, { ...evidence, manager });

  const card =
    [...PROVED, 'rejected'].includes(run.stage) && run.noteId
      ? findCard(turn.state, run, manager)
      : undefined;
  // A rejected note's content was never compared, so its card can add only the reason.
  const mayMove = card && (run.stage !== 'rejected' || card.status === 'rejected');
  return { findings: mayMove ? settleByCard(turn, run, card) : [] };
}
