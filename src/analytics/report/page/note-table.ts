import { type Message, t } from '../../../system/message.ts';
import { formatCount, formatPercent, titleOf } from '../../format.ts';
import { KIND_LABELS, METRICS } from '../../metrics.ts';
import type { ReportNote } from '../notes.ts';
import { section } from './blocks.ts';
import { type Content, html } from './markup.ts';

const ROWS_OPEN = 12;

const COLUMNS: [heading: Message, text: (note: ReportNote) => string][] = [
  [METRICS.impressions.label, (note) => formatCount(note.impressions)],
  [METRICS.views.label, (note) => formatCount(note.views)],
  [t('点击率', 'CTR'), (note) => formatPercent(note.cover_click_rate)],
  [t('互动', 'Engaged'), (note) => formatCount(note.engagements)],
  [t('互动率', 'Eng. rate'), (note) => formatPercent(note.engagement_rate)],
];

function noteRow(note: ReportNote): Content {
  const published = note.published_at.slice(0, 16).replace('T', ' ');
  const kind = note.kind && [' · ', KIND_LABELS[note.kind]];
  const young = !note.settled && t(' · 刚发布', ' · new');
  return html`<tr>
    <th scope="row">${titleOf(note)}<small>${published}${kind}${young}</small></th>
    ${COLUMNS.map(([, text]) => html`<td>${text(note)}</td>`)}
  </tr>`;
}

function table(notes: ReportNote[]): Content {
  const headings = [t('笔记', 'Note'), ...COLUMNS.map(([heading]) => heading)];
  return html`<table>
    <thead>
      <tr>
        ${headings.map((heading) => html`<th scope="col">${heading}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${notes.map(noteRow)}
    </tbody>
  </table>`;
}

export function noteTableSection(notes: ReportNote[]): Content {
  const rest = notes.slice(ROWS_OPEN);
  const count = formatCount(rest.length);
  const more = html`<details>
    <summary>${t(`其余 ${count} 篇`, `The other ${count}`)}</summary>
    ${table(rest)}
  </details>`;
  const body = html`<div class="card">
    ${table(notes.slice(0, ROWS_OPEN))}${rest.length > 0 && more}
  </div>`;
  return section(t('全部笔记', 'Every note'), '', body);
}
