// Groups of notes against each other. A lesson needs enough notes and more than chance.
import { type Message, t } from '../../system/message.ts';
import { countOf, formatCount } from '../format.ts';
import { KIND_LABELS } from '../metrics.ts';
import { groupBy } from './history.ts';
import { type ReportNote, weekdayOf } from './notes.ts';
import { chanceOfLead, median, ratio } from './statistics.ts';

export const FEWEST_NOTES = 5;
const SIGNIFICANCE = 0.05;
const MOST_TOPICS = 10;

export interface Group {
  key: string;
  label: Message;
  /** The sample size. */
  notes: number;
  median_views: number | null;
  median_engagement_rate: number | null;
  enough_notes: boolean;
}

export interface Comparison {
  notes: number;
  groups: Group[];
  verdict: 'too_few_notes' | 'no_clear_lead' | 'clear_lead';
  /** The key of the group with a clear lead. */
  leader: string | null;
  lesson: Message;
}

interface Sample {
  key: string;
  label: Message;
  notes: ReportNote[];
}

const WEEKDAYS = {
  monday: t('周一', 'Monday'),
  tuesday: t('周二', 'Tuesday'),
  wednesday: t('周三', 'Wednesday'),
  thursday: t('周四', 'Thursday'),
  friday: t('周五', 'Friday'),
  saturday: t('周六', 'Saturday'),
  sunday: t('周日', 'Sunday'),
};
/** Single hours would leave too few notes in each. */
const HOURS = ['00-06', '06-09', '09-12', '12-15', '15-18', '18-21', '21-24'];

const TOO_FEW = t(
  `笔记太少，不下结论：两边至少各要 ${FEWEST_NOTES} 篇。`,
  `Too few notes for a lesson: each side needs at least ${FEWEST_NOTES}.`,
);
const NO_LEAD = t(
  '差别在偶然波动的范围内，看不出哪一组更好。',
  'No group leads by more than chance would give.',
);

const viewsOf = (notes: ReportNote[]) => notes.flatMap((note) => note.views ?? []);

function groupOf({ key, label, notes }: Sample): Group {
  return {
    key,
    label,
    notes: notes.length,
    median_views: median(viewsOf(notes)),
    median_engagement_rate: ratio(median(notes.map((note) => note.engagement_rate)), 1),
    enough_notes: notes.length >= FEWEST_NOTES,
  };
}

function leadLesson({ label, notes }: Sample, rest: ReportNote[]): Message {
  const [ahead, behind] = [notes, rest].map((side) => formatCount(median(viewsOf(side))));
  return t(
    `“${label.zh}”的观看更高：中位数 ${ahead}（${notes.length} 篇），其余为 ${behind}（${rest.length} 篇）。`,
    `${label.en} leads on views: a median of ${ahead} (${countOf(notes.length, 'note')}) against ${behind} for the other ${formatCount(rest.length)}.`,
  );
}

function compare(notes: ReportNote[], samples: Sample[]): Comparison {
  const base = { notes: notes.length, groups: samples.map(groupOf), leader: null };
  const contenders = samples
    .filter(
      (sample) => Math.min(sample.notes.length, notes.length - sample.notes.length) >= FEWEST_NOTES,
    )
    .map((sample) => ({ sample, views: median(viewsOf(sample.notes)) ?? 0 }))
    .sort((a, b) => b.views - a.views);
  const top = contenders[0]?.sample;
  if (!top) return { ...base, verdict: 'too_few_notes', lesson: TOO_FEW };
  const members = new Set(top.notes);
  const rest = notes.filter((note) => !members.has(note));
  // The best of seven groups stands out by luck far more often than the better of two.
  const tries = contenders.length === 2 && samples.length === 2 ? 1 : contenders.length;
  const isClear = chanceOfLead(viewsOf(top.notes), viewsOf(rest)) * tries < SIGNIFICANCE;
  if (!isClear) return { ...base, verdict: 'no_clear_lead', lesson: NO_LEAD };
  return { ...base, verdict: 'clear_lead', leader: top.key, lesson: leadLesson(top, rest) };
}

function compareBy(
  notes: ReportNote[],
  labels: Record<string, Message>,
  keyOf: (note: ReportNote) => string | null | undefined,
): Comparison {
  const groups = groupBy(notes, (note) => [keyOf(note)]);
  const samples = Object.entries(labels).map(([key, label]) => ({
    key,
    label,
    notes: groups.get(key) ?? [],
  }));
  return compare(
    samples.flatMap((sample) => sample.notes),
    samples,
  );
}

function compareKinds(notes: ReportNote[]): Comparison {
  const { image, video, article } = KIND_LABELS;
  const hasArticles = notes.some(({ kind }) => kind === 'article');
  return compareBy(notes, { image, video, ...(hasArticles && { article }) }, (note) => note.kind);
}

function compareHours(notes: ReportNote[]): Comparison {
  const label = (hours: string) =>
    t(`${hours.replace('-', '–')} 点`, `${hours.replace('-', ':00–')}:00`);
  const labels = Object.fromEntries(HOURS.map((hours) => [hours, label(hours)]));
  // A table that was saved with dates alone puts every note at midnight.
  const timed = notes.some((note) => !note.published_at.includes('T00:00:00')) ? notes : [];
  return compareBy(timed, labels, (note) =>
    HOURS.findLast((hours) => hours.slice(0, 2) <= note.published_at.slice(11, 13)),
  );
}

function compareTopics(notes: ReportNote[]): Comparison {
  const joined = notes.filter((note) => note.topics !== null);
  const groups = groupBy(joined, (note) => [
    ...new Set(note.topics?.map((topic) => topic.toLowerCase())),
  ]);
  const commonest = [...groups].sort(([, a], [, b]) => b.length - a.length).slice(0, MOST_TOPICS);
  const samples = commonest.map(([key, members]) => {
    const name = `#${members[0]?.topics?.find((topic) => topic.toLowerCase() === key)}`;
    return { key, label: t(name, name), notes: members };
  });
  return compare(joined, samples);
}

export function compareNotes(all: ReportNote[]) {
  const notes = all.filter((note) => note.settled && note.views !== null);
  const weekdays = Object.keys(WEEKDAYS);
  return {
    kind: compareKinds(notes),
    topic: compareTopics(notes),
    weekday: compareBy(notes, WEEKDAYS, (note) => weekdays[weekdayOf(note.published_at)]),
    hour: compareHours(notes),
  };
}
