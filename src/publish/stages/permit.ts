// Whether this account may put out this note now. Asked at the start, and again before the press.
import type { FrozenNote } from '#schemas/frozen-note';
import type { Pace } from '../../account/pace.ts';
import { postsOf } from '../../account/posts.ts';
import { ticketId } from '../../account/queue.ts';
import { mayHaveGoneOut, type Run } from '../../account/run.ts';
import { holdFindings, paceFindings } from '../../account/standing.ts';
import type { AccountState } from '../../account/state.ts';
import type { Turn } from '../../account/turn.ts';
import type { Finding } from '../../gate/finding.ts';
import { type Message, t } from '../../system/message.ts';
import { beijingMinute, DAY } from '../../system/time.ts';
import { refusal, warning } from '../refusal.ts';
import { type Comparison, findEarlierRun } from '../repeats/earlier-note.ts';
import { isSameTitle } from '../repeats/wording.ts';

export interface Request extends Comparison {
  /** The id of the note to mend. */
  updates?: string;
  pace: Pace;
}

function fixForRepeat(run: Run): Message {
  if (run.by === 'agent' && run.stage === 'unknown') {
    const command = `xhs-skill publish confirm --run ${run.id}`;
    return t(`先查清那次发布的结果：${command}`, `Settle that run first: ${command}`);
  }
  const command = `xhs-skill publish begin NOTE --update ${run.noteId ?? run.updates ?? 'ID'}`;
  return t(`不要重发。要改它：${command}`, `Do not post it again. To mend it: ${command}`);
}

function checkRepeat({ runs }: AccountState, request: Request): Finding[] {
  const { updates } = request;
  // An update may be like the note that it mends, which is any whose id was never learnt.
  const isOtherNote = (run: Run) => !updates || (run.updates ?? run.noteId ?? updates) !== updates;
  const earlier = [...runs.values()].filter((run) => mayHaveGoneOut(run) && isOtherNote(run));
  const run = findEarlierRun(request, earlier);
  if (!run) return [];
  const when = beijingMinute(run.clearedAt ?? run.begunAt);
  const message = t(
    `这篇笔记和 ${when} 的《${run.note.title}》（${run.stage}）正文或素材相同或相近。`,
    `This note has the text or the media of "${run.note.title}" of ${when} (${run.stage}), or nearly so.`,
  );
  return [refusal('duplicate_note', 'post.body', message, fixForRepeat(run))];
}

/** Of a note posted elsewhere only the title is known. */
function checkTitle({ state, now }: Turn, { note }: Request): Finding[] {
  const ours = new Set([...state.runs.values()].map((run) => run.noteId));
  const cards = [...state.sightings.values()].filter(({ noteId }) => !ours.has(noteId));
  const sameTitle = [...cards, ...state.recorded].filter(
    ({ title }) => title !== undefined && isSameTitle(title, note.title),
  );
  if (sameTitle.length === 0) return [];
  const latest = sameTitle.reduce((time, { postAt }) => Math.max(time, postAt), 0);
  const message = t(
    `这个账号已有一篇同名笔记（${beijingMinute(latest)}）。`,
    `The account has a note with this title (${beijingMinute(latest)}).`,
  );
  const fix = t(
    '如果是同一篇，不要重发；如果是另一篇，换个标题。',
    'If it is the same note, do not post it again. If it is another, give it its own title.',
  );
  const make = latest > now - DAY ? refusal : warning;
  return [make('same_title', 'post.title', message, fix)];
}

function checkTicket({ tickets }: AccountState, { hash, checks }: FrozenNote): Finding[] {
  const ticket = tickets.get(hash);
  if (ticket?.state === 'rejected') {
    const message = t(
      `这篇笔记已被驳回：${ticket.reason}`,
      `This note was rejected: ${ticket.reason}`,
    );
    return [refusal('review_rejected', 'post', message, t('请修改笔记。', 'Change the note.'))];
  }
  if (!checks.waiver || ticket?.state === 'approved') return [];
  const approve = `xhs-skill queue approve ${ticketId({ hash })} --reason`;
  const message = t('这篇笔记需要人工复核。', "This note needs a person's verdict.");
  const fix = t(
    `修改笔记；或把发现给创作者看，他们决定照发时再运行：${approve} 理由`,
    `Change the note, or show the findings to the creator and, if they decide to post it as it is: ${approve} WHY`,
  );
  return [refusal('review_pass', 'post', message, fix)];
}

export function checkPermit(turn: Turn, request: Request): Finding[] {
  const { state, now } = turn;
  const { note, updates, pace } = request;
  const findings = [
    ...holdFindings(state, now),
    ...checkRepeat(state, request),
    ...checkTicket(state, note),
  ];
  if (updates !== undefined) return findings;
  return [
    ...findings,
    ...checkTitle(turn, request),
    ...paceFindings(postsOf(state), pace, note.schedule_at ?? now),
  ];
}
