// Everything that counts against the pace, each post once.
import { MINUTE } from '../system/time.ts';
import { cameToNothing, type Run } from './run.ts';
import type { AccountState, Sighting } from './state.ts';

/** How far a remembered time may be from the card's and still be the same post. */
const MEMORY_SLACK = 15 * MINUTE;

export interface Post {
  /** When it goes out, which for a scheduled note is in the future. */
  at: number;
  origin: 'agent' | 'hand' | 'recorded' | 'seen' | 'damaged';
  title?: string;
  noteId?: string;
  run?: Run;
}

/** Every attempt counts, whatever came of it: the site has seen it. An update is no new post. */
function postTimesOf(run: Run, card: Sighting | undefined): number[] {
  const sentAt = run.unlatchedAt ?? run.clearedAt;
  if (sentAt === undefined || run.updates !== undefined) return [];
  if (card) return [Math.max(sentAt, card.postAt)];
  if (run.note.schedule_at === undefined || cameToNothing(run)) return [sentAt];
  const scheduledAt = Math.max(sentAt, run.note.schedule_at);
  // Until its card is seen, a scheduled note may also have gone out at once.
  return run.by === 'hand' ? [scheduledAt] : [sentAt, scheduledAt];
}

/** Pairs each reported post with at most one card, in one pass over both in time order. */
function postsMadeElsewhere(recorded: AccountState['recorded'], cards: Sighting[]): Post[] {
  const byTime = (first: { postAt: number }, second: { postAt: number }) =>
    first.postAt - second.postAt;
  const reports = recorded.toSorted(byTime);
  const posts: Post[] = [];
  const addReport = ({ postAt, title }: (typeof reports)[number]) =>
    posts.push({ at: postAt, origin: 'recorded', title });
  let next = 0;
  for (const card of cards.toSorted(byTime)) {
    let report = reports[next];
    while (report && report.postAt < card.postAt - MEMORY_SLACK) {
      addReport(report);
      report = reports[++next];
    }
    // A post made after the card was seen is another one, however near in time.
    const latest = Math.min(card.postAt + MEMORY_SLACK, Math.max(card.seenAt, card.postAt));
    const reportedAt = report && report.postAt <= latest ? report.postAt : undefined;
    if (reportedAt !== undefined) next += 1;
    const at = Math.max(card.postAt, reportedAt ?? 0);
    posts.push({ at, origin: 'seen', title: card.title, noteId: card.noteId });
  }
  reports.slice(next).forEach(addReport);
  return posts;
}

/** Oldest first. */
export function postsOf(state: AccountState): Post[] {
  const otherCards = new Map(state.sightings);
  const posts: Post[] = state.damaged.map((at) => ({ at, origin: 'damaged' }));
  for (const run of state.runs.values()) {
    const noteId = run.updates === undefined ? run.noteId : undefined;
    const card = noteId === undefined ? undefined : otherCards.get(noteId);
    for (const at of postTimesOf(run, card)) {
      posts.push({ at, origin: run.by, title: run.note.title, noteId: run.noteId, run });
    }
    if (noteId !== undefined) otherCards.delete(noteId);
  }
  return posts
    .concat(postsMadeElsewhere(state.recorded, [...otherCards.values()]))
    .sort((first, second) => first.at - second.at);
}
