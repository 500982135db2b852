// Every figure of the report, as plain data. The page, the JSON and the chat lines all show this.
import { beijingIso } from '../../system/time.ts';
import { NOTE_METRICS } from '../metrics.ts';
import { accountFigures } from './account-figures.ts';
import { compareNotes } from './comparisons.ts';
import { growthOf } from './growth.ts';
import { type History, latestNotes } from './history.ts';
import {
  mediansOf,
  publishingPeriods,
  rankNotes,
  reportNote,
  type ReportNote,
  totalsOf,
} from './notes.ts';
import { type OwnPost, postFinder } from './topics.ts';

export type ReportFigures = ReturnType<typeof reportFigures>;

function basisOf(history: History, notes: ReportNote[]) {
  const count = (isCounted: (note: ReportNote) => boolean) => notes.filter(isCounted).length;
  const latest = history.noteLists.at(-1);
  const newestFigures = latest ? beijingIso(latest.exportedAt).slice(0, 10) : '';
  return {
    exports: history.exportTimes.length,
    left_out: history.leftOut,
    exported_at: beijingIso(Math.max(...history.exportTimes)),
    published_from: notes.at(-1)?.published_at ?? null,
    published_to: notes[0]?.published_at ?? null,
    /** Of the latest note list. */
    coverage: latest?.coverage ?? null,
    notes_not_ready: count((note) => NOTE_METRICS.some((key) => note[key] === null)),
    notes_unsettled: count((note) => !note.settled),
    notes_from_earlier_exports: count((note) => note.figures_as_of < newestFigures),
    notes_in_ledger: count((note) => note.topics !== null),
  };
}

export function reportFigures(history: History, posts: OwnPost[]) {
  const findPost = postFinder(posts);
  const notes = latestNotes(history.noteLists).map((note) =>
    reportNote(note, findPost(note)?.topics),
  );
  return {
    basis: basisOf(history, notes),
    totals: totalsOf(notes),
    medians: mediansOf(notes),
    publishing: publishingPeriods(notes),
    ...rankNotes(notes),
    comparisons: compareNotes(notes),
    growth: growthOf(history.noteLists),
    overview: accountFigures(history),
    notes,
  };
}
