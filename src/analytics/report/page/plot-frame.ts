// The axes, grid and legend that every plot shares. D3 gives the scales; the page gets plain SVG.
import { scaleLinear, scaleLog, scaleUtc } from 'd3-scale';
import type { TimeInterval } from 'd3-time';
import type { Lang, Message } from '../../../system/message.ts';
import { formatCompact, formatCount } from '../../format.ts';
import { type Content, html, type Markup } from './markup.ts';

const SIZE = { width: 440, height: 224 };
const AREA = { left: 46, right: 422, top: 22, bottom: 196 };
const MOST_DATE_TICKS = 6;

export interface Axis {
  at(value: number): number;
  ticks: number[];
  tickText(value: number, lang: Lang): string;
  label?: Message;
}

const ACROSS = [AREA.left, AREA.right];
const UPWARD = [AREA.bottom, AREA.top];

export const rounded = (position: number) => Math.round(position * 10) / 10;

/** A vertical axis of whole numbers. */
export function countAxis(values: number[], { fromZero = true } = {}): Axis {
  const lowest = Math.min(...values, ...(fromZero ? [0] : []));
  const scale = scaleLinear([lowest, Math.max(...values, lowest + 1)], UPWARD).nice(4);
  // On an axis that does not start at 0, 1.2万 would stand at every tick.
  return {
    at: scale,
    ticks: scale.ticks(4).filter(Number.isInteger),
    tickText: fromZero ? formatCompact : formatCount,
  };
}

/** Whole powers of ten around the values, since one note may have a thousand times another's. */
export function logAxis(values: number[], direction: 'across' | 'upward', label: Message): Axis {
  const lowest = Math.floor(Math.log10(Math.min(...values)));
  const highest = Math.floor(Math.log10(Math.max(...values))) + 1;
  const ticks = Array.from({ length: highest - lowest + 1 }, (_, step) => 10 ** (lowest + step));
  const scale = scaleLog([10 ** lowest, 10 ** highest], direction === 'across' ? ACROSS : UPWARD);
  return { at: scale, ticks, tickText: formatCompact, label };
}

/** A calendar date stands on the axis as its UTC midnight. */
export function dateAxis(
  first: Date,
  last: Date,
  step: TimeInterval,
  shown: 'day' | 'month',
): Axis {
  const steps = step.range(first, step.offset(last)).map(Number);
  const every = Math.ceil(steps.length / MOST_DATE_TICKS);
  const [from, to] = shown === 'month' ? [0, 7] : [5, 10];
  return {
    at: scaleUtc([first, last], ACROSS),
    ticks: steps.filter((_, index) => index % every === 0),
    tickText: (time) => new Date(time).toISOString().slice(from, to),
  };
}

function axes(x: Axis, y: Axis): Markup {
  return (lang) => {
    const rows = y.ticks.map((tick) => {
      const at = rounded(y.at(tick));
      return html`<path class="grid" d="M${AREA.left},${at}H${AREA.right}" />
        <text class="end" x="${AREA.left - 6}" y="${at}" dy="0.32em"
          >${y.tickText(tick, lang)}</text
        >`;
    });
    const columns = x.ticks.map((tick) => {
      const at = rounded(x.at(tick));
      return html`<path
          class="grid"
          d="M${at},${AREA.bottom + 5}V${x.label ? AREA.top : AREA.bottom}"
        />
        <text class="middle" x="${at}" y="${AREA.bottom + 19}">${x.tickText(tick, lang)}</text>`;
    });
    const labels = [
      y.label && html`<text x="${AREA.left}" y="${AREA.top - 8}">↑ ${y.label}</text>`,
      x.label &&
        html`<text class="end" x="${AREA.right - 4}" y="${AREA.bottom - 6}">${x.label} →</text>`,
    ];
    return html`${rows}${columns}${labels}`(lang);
  };
}

interface Layer {
  label: Message;
  marks: Content;
}

/** The stylesheet colours each layer, and its entry in the legend, by its number. */
export function plot(description: Message, x: Axis, y: Axis, layers: Layer[]): Markup {
  const drawn = layers.map(({ marks }, index) => html`<g class="layer-${index}">${marks}</g>`);
  const legend = layers.map(
    ({ label }, index) => html`<li><i class="layer-${index}"></i>${label}</li>`,
  );
  return html`<svg
      viewBox="0 0 ${SIZE.width} ${SIZE.height}"
      role="img"
      aria-label="${description}"
    >
      ${axes(x, y)}${drawn}
    </svg>
    <ul class="legend">
      ${legend}
    </ul>`;
}
