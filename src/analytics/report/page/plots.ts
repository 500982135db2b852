// The three kinds of plot. They are drawn here, so the page needs no script.
import { area } from 'd3-shape';
import { utcDay, utcMonday, utcMonth } from 'd3-time';
import { type Message, t } from '../../../system/message.ts';
import { formatCount, noteCount, titleOf } from '../../format.ts';
import { KIND_LABELS, METRICS, type NoteRow } from '../../metrics.ts';
import type { ReportFigures } from '../figures.ts';
import { html, type Markup } from './markup.ts';
import { type Axis, countAxis, dateAxis, logAxis, plot, rounded } from './plot-frame.ts';

export interface Series {
  label: Message;
  /** By date. A day that is missing breaks the line. */
  values: Map<string, number>;
}

const dateOf = (day: Date) => day.toISOString().slice(0, 10);

function dot(x: number, y: number, radius: number, title: Markup): Markup {
  return html`<circle cx="${rounded(x)}" cy="${rounded(y)}" r="${radius}"
    ><title>${title}</title></circle
  >`;
}

function dailyMarks({ values }: Series, days: Date[], x: Axis, y: Axis, isFilled: boolean) {
  const valueOn = (day: Date) => values.get(dateOf(day)) ?? 0;
  const shape = area<Date>()
    .defined((day) => values.has(dateOf(day)))
    .x((day) => rounded(x.at(Number(day))))
    .y0(y.at(0))
    .y1((day) => rounded(y.at(valueOn(day))));
  const dots = [...values].map(([date, value]) =>
    dot(x.at(Date.parse(date)), y.at(value), 1.8, html`${date}: ${formatCount(value)}`),
  );
  return [
    isFilled && html`<path class="area" d="${shape(days)}" />`,
    html`<path class="line" d="${shape.lineY1()(days)}" />`,
    dots,
  ];
}

export function dailyPlot(
  description: Message,
  series: Series[],
  { fromZero = true } = {},
): Markup {
  const times = series.flatMap(({ values }) => [...values.keys()].map(Date.parse));
  const [first, last] = [new Date(Math.min(...times)), new Date(Math.max(...times))];
  const days = utcDay.range(first, utcDay.offset(last));
  const x = dateAxis(first, last, utcDay, 'day');
  const y = countAxis(
    series.flatMap(({ values }) => [...values.values()]),
    { fromZero },
  );
  const layers = series.map((each) => ({
    label: each.label,
    marks: dailyMarks(each, days, x, y, fromZero),
  }));
  return plot(description, x, y, layers);
}

export function publishingPlot(
  description: Message,
  { unit, periods }: ReportFigures['publishing'],
): Markup {
  const step = unit === 'week' ? utcMonday : utcMonth;
  const endOf = (start = '') => step.offset(new Date(start));
  const x = dateAxis(
    new Date(periods[0]?.start ?? ''),
    endOf(periods.at(-1)?.start),
    step,
    unit === 'week' ? 'day' : 'month',
  );
  const y = countAxis(periods.map(({ views }) => views ?? 0));
  const marks = periods.map(({ start, views, notes }) => {
    const [left, top] = [x.at(Date.parse(start)), y.at(views ?? 0)];
    const span = x.at(Number(endOf(start))) - left;
    const width = Math.min(span * 0.8, 48);
    return html`<rect
      x="${rounded(left + (span - width) / 2)}"
      y="${rounded(top)}"
      width="${rounded(width)}"
      height="${rounded(y.at(0) - top)}"
      rx="1.5"
    >
      <title>${start}: ${formatCount(views)} (${noteCount(notes)})</title>
    </rect>`;
  });
  return plot(description, x, y, [
    { label: t('这些笔记至今的观看', 'Views of those notes to date'), marks },
  ]);
}

/** Each note must have both figures above 0. */
export function reachPlot(description: Message, notes: NoteRow[]): Markup {
  const x = logAxis(
    notes.map((note) => note.impressions ?? 1),
    'across',
    METRICS.impressions.label,
  );
  const y = logAxis(
    notes.map((note) => note.views ?? 1),
    'upward',
    METRICS.views.label,
  );
  const radius = notes.length > 100 ? 2.4 : 3.6;
  const noteDot = (note: NoteRow) =>
    dot(x.at(note.impressions ?? 1), y.at(note.views ?? 1), radius, html`${titleOf(note)}`);
  const layers = (['image', 'video', 'article', 'other'] as const)
    .map((kind) => ({
      label: KIND_LABELS[kind],
      dots: notes.filter((note) => (note.kind ?? 'other') === kind),
    }))
    .filter(({ dots }) => dots.length > 0)
    .map(({ label, dots }) => ({ label, marks: html`<g class="dots">${dots.map(noteDot)}</g>` }));
  return plot(description, x, y, layers);
}
