// The plots, drawn here as plain SVG so that the page needs no script.
import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { type Lang, type Message, t } from '../../../system/message.ts';
import { formatCompact, formatCount, titleOf } from '../../format.ts';
import { KIND_LABELS, METRICS, type NoteRow } from '../../metrics.ts';
import type { ReportFigures } from '../figures.ts';
import { html, type Markup } from './markup.ts';

const COLOURS = ['var(--accent)', 'var(--second)'] as const;
const MOST_TICKS = 6;
const DAYS_WITHOUT_DOTS = 14;

function draw(description: Message, options: (lang: Lang) => Plot.PlotOptions): Markup {
  return (lang) => {
    const { document } = parseHTML('<!doctype html><html><body></body></html>');
    const frame = { width: 440, height: 220, marginLeft: 44, marginRight: 18, marginTop: 14 };
    const plot = Plot.plot({ document, ariaLabel: description[lang], ...frame, ...options(lang) });
    plot.setAttribute('role', 'img');
    plot.querySelector('style')?.remove();
    return plot.outerHTML;
  };
}

function legend(labels: Message[]): Markup {
  const entry = (label: Message, index: number) =>
    html`<li><i style="background:${COLOURS[index]}"></i>${label}</li>`;
  return html`<ul class="legend">
    ${labels.map(entry)}
  </ul>`;
}

function countAxis(lang: Lang): Plot.ScaleOptions {
  const tickFormat = (value: number) => (Number.isInteger(value) ? formatCompact(value, lang) : '');
  return { label: null, grid: true, nice: true, ticks: 4, tickSize: 0, tickFormat };
}

/** Evenly spread among the dates. A calendar date stands on the axis as its UTC midnight. */
function dateAxis(dates: string[], unit: 'day' | 'week' | 'month'): Plot.ScaleOptions {
  const range = Plot.utcInterval(unit === 'week' ? 'monday' : unit);
  const [first = '', last = ''] = [dates[0], dates.at(-1)];
  const all = range.range(new Date(first), range.offset(new Date(last), 1));
  const ticks = all.filter((_, index) => index % Math.ceil(all.length / MOST_TICKS) === 0);
  const [from, to] = unit === 'month' ? [0, 7] : [5, 10];
  const tickFormat = (date: Date) => date.toISOString().slice(from, to);
  return { type: 'utc', label: null, ticks, tickSize: 3, tickFormat };
}

export interface Series {
  label: Message;
  /** Oldest first. A null leaves a gap in the line. */
  points: { date: string; value: number | null }[];
}

export function dailyPlot(
  description: Message,
  series: Series[],
  { fromZero = true } = {},
): Markup {
  const dates = series[0]?.points.map(({ date }) => date) ?? [];
  const marks = series.flatMap(({ points }, index) => {
    const colour = COLOURS[index];
    const at = { x: (point: Series['points'][number]) => new Date(point.date), y: 'value' };
    // A missing day must break the line, not be bridged by it.
    const daily = { ...at, interval: 'day' } as const;
    return [
      fromZero ? Plot.areaY(points, { ...daily, fill: colour, fillOpacity: 0.08 }) : null,
      Plot.lineY(points, { ...daily, stroke: colour, strokeWidth: 1.8 }),
      points.length <= DAYS_WITHOUT_DOTS ? Plot.dot(points, { ...at, fill: colour, r: 2.5 }) : null,
    ];
  });
  const plot = draw(description, (lang) => ({
    x: dateAxis(dates, 'day'),
    y: { ...countAxis(lang), zero: fromZero, ...(!fromZero && { tickFormat: formatCount }) },
    marginLeft: fromZero ? 44 : 58,
    marks,
  }));
  return html`${plot}${legend(series.map(({ label }) => label))}`;
}

export function publishingPlot(
  description: Message,
  { unit, periods }: ReportFigures['publishing'],
) {
  type Period = (typeof periods)[number];
  const plot = draw(description, (lang) => ({
    x: dateAxis(
      periods.map(({ start }) => start),
      unit,
    ),
    y: countAxis(lang),
    marks: [
      Plot.rectY(periods, {
        x: (period: Period) => new Date(period.start),
        y: 'views',
        interval: unit === 'week' ? 'monday' : 'month',
        fill: COLOURS[0],
        insetLeft: 1,
        insetRight: 1,
        title: ({ start, views, notes }: Period) =>
          `${start}: ${formatCount(views)} (n = ${notes})`,
      }),
    ],
  }));
  return html`${plot}${legend([t('这些笔记至今的观看', 'Views of those notes to date')])}`;
}

/** Whole powers of ten around the values, since one note may have a thousand times another's. */
function logAxis(values: number[], lang: Lang): Plot.ScaleOptions {
  const lowest = Math.floor(Math.log10(Math.min(...values)));
  const highest = Math.floor(Math.log10(Math.max(...values))) + 1;
  const ticks = Array.from({ length: highest - lowest + 1 }, (_, step) => 10 ** (lowest + step));
  return { ...countAxis(lang), type: 'log', domain: [10 ** lowest, 10 ** highest], ticks };
}

/** Each note must have both figures above 0. */
export function reachPlot(description: Message, notes: NoteRow[]): Markup {
  const videos = notes.filter(({ kind }) => kind === 'video');
  const others = notes.filter(({ kind }) => kind !== 'video');
  const plot = draw(description, (lang) => {
    const axis = (key: 'impressions' | 'views') => ({
      ...logAxis(
        notes.map((note) => note[key] ?? 1),
        lang,
      ),
      label: METRICS[key].label[lang],
    });
    const dots = (group: NoteRow[], index: number) =>
      Plot.dot(group, {
        x: 'impressions',
        y: 'views',
        r: notes.length > 50 ? 2.6 : 4,
        fill: COLOURS[index],
        fillOpacity: 0.65,
        title: (note: NoteRow) => titleOf(note)[lang],
      });
    return {
      x: axis('impressions'),
      y: axis('views'),
      marginTop: 26,
      marginBottom: 36,
      marks: [others, videos].map(dots),
    };
  });
  const kinds = videos.length > 0 ? [KIND_LABELS.image, KIND_LABELS.video] : [KIND_LABELS.image];
  return html`${plot}${legend(kinds)}`;
}
