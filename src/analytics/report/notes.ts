// What the report knows of each note.
import { beijingDate, DAY } from '../../system/time.ts';
import { type Figures, noteTotals, type NoteRow } from '../metrics.ts';
import { type DatedNote, groupBy } from './history.ts';
import { median, ratio } from './statistics.ts';

/** A younger note is still gathering views, so it is neither compared nor called weak. */
export const SETTLED_AFTER_DAYS = 3;
const MOST_RANKED = 5;
const MOST_WEEKS = 30;

export interface ReportNote extends NoteRow {
  engagements: number | null;
  engagement_rate: number | null;
  /** Null for a note that the ledger does not know. */
  topics: string[] | null;
  figures_as_of: string;
  settled: boolean;
}

/** Likes, comments, saves and shares: null unless all four are ready. */
export function engagementsOf({ likes, comments, saves, shares }: Figures): number | null {
  if (likes == null || comments == null || saves == null || shares == null) return null;
  return likes + comments + saves + shares;
}

export function reportNote({ exportedAt, ...note }: DatedNote, topics?: string[]): ReportNote {
  const engagements = engagementsOf(note);
  return Object.assign(note, {
    engagements,
    engagement_rate: ratio(engagements, note.views),
    topics: topics ?? null,
    figures_as_of: beijingDate(exportedAt),
    settled: exportedAt - Date.parse(note.published_at) >= SETTLED_AFTER_DAYS * DAY,
  });
}

export function totalsOf(notes: ReportNote[]) {
  const sum = (some: ReportNote[], key: 'engagements' | 'views') =>
    some.length === 0 ? null : some.reduce((total, note) => total + (note[key] ?? 0), 0);
  const engaged = notes.filter((note) => note.engagements !== null);
  const rated = engaged.filter((note) => note.views !== null);
  return {
    ...noteTotals(notes),
    engagements: sum(engaged, 'engagements'),
    engagement_rate: ratio(sum(rated, 'engagements'), sum(rated, 'views')),
  };
}

export function mediansOf(notes: ReportNote[]) {
  const middle = (figureOf: (note: ReportNote) => number | null) => median(notes.map(figureOf));
  return {
    impressions: middle((note) => note.impressions),
    views: middle((note) => note.views),
    engagements: middle((note) => note.engagements),
    cover_click_rate: ratio(
      middle((note) => note.cover_click_rate),
      1,
    ),
    avg_watch_seconds: middle((note) => note.avg_watch_seconds),
  };
}

/** By views: at most a third of the notes at either end. */
export function rankNotes(notes: ReportNote[]) {
  const ranked = notes
    .filter((note) => note.views !== null)
    .sort((a, b) => (b.views ?? 0) - (a.views ?? 0));
  const count = Math.min(MOST_RANKED, Math.ceil(ranked.length / 3));
  const others = ranked.slice(count).filter((note) => note.settled);
  return { best: ranked.slice(0, count), weakest: others.reverse().slice(0, count) };
}

/** 0 is Monday. */
export const weekdayOf = (date: string) => (new Date(date.slice(0, 10)).getUTCDay() + 6) % 7;

function mondayOf(date: string): string {
  return new Date(Date.parse(date.slice(0, 10)) - weekdayOf(date) * DAY).toISOString().slice(0, 10);
}

/** The views of notes by when they were published, oldest first. `notes` is newest first. */
export function publishingPeriods(notes: ReportNote[]) {
  const span =
    Date.parse(notes[0]?.published_at ?? '') - Date.parse(notes.at(-1)?.published_at ?? '');
  const unit: 'week' | 'month' = span > MOST_WEEKS * 7 * DAY ? 'month' : 'week';
  const startOf = unit === 'week' ? mondayOf : (date: string) => `${date.slice(0, 7)}-01`;
  const groups = [...groupBy(notes, (note) => [startOf(note.published_at)])].reverse();
  const periods = groups.map(([start, group]) => ({
    start,
    notes: group.length,
    views: totalsOf(group).views ?? null,
  }));
  return { unit, periods };
}
