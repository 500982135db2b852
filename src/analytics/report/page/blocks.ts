// The pieces that the page's sections are made of.
import { type Content, html, type Markup } from './markup.ts';

export function section(heading: Content, intro: Content, body: Content): Markup {
  return html`<section>
    <h2>${heading}</h2>
    ${intro && html`<p class="intro">${intro}</p>`} ${body}
  </section>`;
}

export function cards(...items: Content[]): Markup {
  return html`<div class="cards">${items}</div>`;
}

export function card(heading: Content, aside: Content, body: Content): Markup {
  return html`<div class="card">
    <header>
      <h3>${heading}</h3>
      <span>${aside}</span>
    </header>
    ${body}
  </div>`;
}

interface Tile {
  label: Content;
  value: Content;
  detail?: Content;
}

export function tiles(items: Tile[]): Content {
  const tile = ({ label, value, detail }: Tile) =>
    html`<div>
      <dt>${label}</dt>
      <dd class="value">${value}</dd>
      <dd>${detail}</dd>
    </div>`;
  return items.length > 0 && html`<dl class="tiles">${items.map(tile)}</dl>`;
}

export interface Bar {
  label: Content;
  size: number | null;
  value: Content;
  detail?: Content;
  /** `faint` stands for too few notes to go by. */
  tone?: 'lead' | 'faint';
}

/** A list with a bar in each row. As HTML, long labels wrap on a phone. */
export function bars(rows: Bar[], layout: 'beside' | 'above' = 'beside', longest?: number): Markup {
  const scale = longest || Math.max(...rows.map(({ size }) => size ?? 0)) || 1;
  const row = ({ label, size, value, detail, tone }: Bar) =>
    html`<li class="${tone}">
      <span class="label">${label}</span>
      <span class="track"><i style="width:${((100 * (size ?? 0)) / scale).toFixed(1)}%"></i></span>
      <b>${value}</b><small>${detail}</small>
    </li>`;
  return html`<ol class="bars ${layout}">
    ${rows.map(row)}
  </ol>`;
}

/** What stands where an export is missing: how to get it. */
export function gap(advice: Content): Markup {
  return html`<p class="gap">${advice}</p>`;
}
