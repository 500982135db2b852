// From what the site map's readers found to the same notes, days and totals that a download gives.
import type { DateRange } from '#schemas/export-manifest';
import type { FiledReading } from '#schemas/export-reading';
import { isRecord } from '../../system/json.ts';
import { beijingDate, DAY } from '../../system/time.ts';
import { type NumberRules, parseNumber } from '../cells/numbers.ts';
import { CellProblem } from '../cells/problem.ts';
import {
  type Audience,
  AUDIENCE_TRAITS,
  type Figures,
  type MetricKey,
  METRICS,
  NOTE_METRICS,
  type NoteKind,
  type NoteRow,
  withoutLaggingZeros,
} from '../metrics.ts';
import { metricKeyOf } from '../tables/names.ts';
import { dayRows, type Point } from '../tables/trend.ts';
import type { Capture } from './capture.ts';

type Found = Pick<Capture, 'shown' | 'range' | 'pageTotal'>;

const NOTE_KINDS = new Map<unknown, NoteKind>([
  [1, 'image'],
  [2, 'video'],
]);
/** A reply gives `STEM_count` (or a rate as `STEM`, in percent), and the days as `STEM_list`. */
const STEMS: Record<string, MetricKey> = {
  impl: 'impressions',
  view: 'views',
  cover_click_rate: 'cover_click_rate',
  avg_view_time: 'avg_watch_seconds',
  video_full_view_rate: 'video_completion_rate',
  like: 'likes',
  comment: 'comments',
  collect: 'saves',
  share: 'shares',
  fans: 'followers',
  rise_fans: 'new_followers',
  loss_fans: 'lost_followers',
  leave_fans: 'lost_followers',
  net_rise_fans: 'net_followers',
  home_view: 'profile_visitors',
};
const PERCENT = { quantity: 'rate', bareRate: 'percent' } as const;

const recordOf = (value: unknown) => (isRecord(value) ? value : {});
const recordsOf = (value: unknown) => (Array.isArray(value) ? value.filter(isRecord) : []);

/** Nobody can mend a cell of a reading, so an odd value is null and stays in the filed file. */
function figureOf(value: unknown, rules: NumberRules): number | null {
  try {
    return parseNumber(
      typeof value === 'number' ? { value, format: 'plain' } : String(value ?? ''),
      rules,
    );
  } catch (error) {
    if (error instanceof CellProblem) return null;
    throw error;
  }
}

function dateOf(epoch: unknown): string | null {
  return Number(epoch) > 0 && Number(epoch) < 1e14 ? beijingDate(Number(epoch)) : null;
}

function noteOf(values: Record<string, unknown>): NoteRow {
  const figures = NOTE_METRICS.map((key) => [key, figureOf(values[key], METRICS[key])]);
  return withoutLaggingZeros({
    id: String(values.id),
    title: String(values.title ?? ''),
    published_at: String(values.published_at),
    kind: NOTE_KINDS.get(values.kind) ?? null,
    ...Object.fromEntries(figures),
  });
}

/** Only the pages of the filter that was chosen last belong to one list. */
function notesIn(replies: FiledReading[], latest: FiledReading): Found {
  const filterOf = ({ url }: FiledReading) => url.replace(/page_(num|size)=\d*/g, '');
  const listed = replies
    .filter((reply) => filterOf(reply) === filterOf(latest))
    .flatMap(({ values }) => recordsOf(values.notes))
    .filter((note) => Date.parse(String(note.published_at)) > 0);
  const rows = [...new Map(listed.map((note) => [note.id, noteOf(note)])).values()];
  const query = new URLSearchParams(latest.url.split('?')[1]);
  return {
    shown: { kind: 'notes', rows, warnings: [] },
    range: { from: dateOf(query.get('post_begin_time')), to: dateOf(query.get('post_end_time')) },
    pageTotal: figureOf(latest.values.total, { quantity: 'count' }) ?? undefined,
  };
}

function addPeriod(data: Record<string, unknown>, totals: Figures, points: Point[]): void {
  const period = recordOf(data.thirty ?? data.seven);
  for (const [stem, key] of Object.entries(STEMS)) {
    const rules = { ...PERCENT, ...METRICS[key] };
    const total = period[`${stem}_count`] ?? period[stem];
    if (total !== undefined) totals[key] = figureOf(total, rules);
    for (const point of recordsOf(period[`${stem}_list`])) {
      const date = dateOf(point.date);
      if (date) points.push({ date, key, value: figureOf(point.count, rules) });
    }
  }
}

function addCards(cards: unknown, totals: Figures): void {
  for (const { label, value } of recordsOf(cards)) {
    const key = metricKeyOf(String(label));
    if (key) totals[key] ??= figureOf(value, { ...METRICS[key], bareRate: 'unknown' });
  }
}

/** From the reply (`gender: [{title, value}]`), or from the page's blocks (性别分布). */
function audienceIn({ values }: FiledReading): Audience | undefined {
  const traits = Object.entries(AUDIENCE_TRAITS).map(([trait, { zh }]) => {
    const block = recordsOf(values.portraits).find(({ title }) => String(title).includes(zh));
    const shares = recordsOf(block?.rows ?? recordOf(values.data)[trait]).flatMap((row) => {
      const share = figureOf(row.value, PERCENT);
      return share === null ? [] : { label: String(row.label ?? row.title), share };
    });
    return [trait, shares] as const;
  });
  return traits.some(([, shares]) => shares.length > 0)
    ? (Object.fromEntries(traits) as Audience)
    : undefined;
}

function rangeShown(readings: FiledReading[]): DateRange | undefined {
  const [from, to] = String(readings.at(-1)?.values.date_range).match(/\d{4}-\d\d-\d\d/g) ?? [];
  return from && to ? { from, to } : undefined;
}

export function figuresIn(readings: FiledReading[]): Found {
  const by = (...readers: string[]) => readings.filter(({ reader }) => readers.includes(reader));
  const latestList = by('content_list').at(-1);
  if (latestList) return notesIn(by('content_list'), latestList);

  const [totals, points]: [Figures, Point[]] = [{}, []];
  for (const { values } of by('account_base', 'fans_overall'))
    addPeriod(recordOf(values.data), totals, points);
  for (const { values } of by('overview', 'fans')) addCards(values.metrics, totals);
  const audience = by('fans', 'fans_portrait').map(audienceIn).findLast(Boolean);
  const range = rangeShown(readings);
  if (points.length + Object.keys(totals).length > 0) {
    const days =
      (Date.parse(range?.to ?? '') - Date.parse(range?.from ?? '')) / DAY + 1 || undefined;
    return {
      shown: {
        kind: 'trend',
        rows: dayRows(points),
        totals,
        changes: {},
        warnings: [],
        days,
        audience,
      },
      range,
    };
  }
  const pageTotal =
    figureOf(by('content').at(-1)?.values.total, { quantity: 'count' }) ?? undefined;
  return { shown: audience ? { kind: 'audience', audience } : { kind: 'text' }, range, pageTotal };
}
