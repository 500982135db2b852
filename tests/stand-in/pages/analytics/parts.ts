// What the analytics pages share.
import './analytics.css';
import { beijingDate } from '../../../../src/system/time.ts';
import { call, request } from '../frame/api.ts';
import { h } from '../frame/dom.ts';
import { openLayout } from '../frame/layout.ts';
import { hasFault } from '../frame/settings.ts';
import { tabs } from '../frame/tabs.ts';
import { worded } from '../frame/wording.ts';

export const DATACENTER = '/api/galaxy/creator/datacenter';

export const PERIODS = [
  { label: '近7日', days: 7, key: 'seven' },
  { label: '近30日', days: 30, key: 'thirty' },
];

export const noData = () => h('div.data-empty', '暂无数据');

/** `draw` resolves to the page's content, and runs only if the account has figures yet. */
export async function openAnalytics(heading, draw) {
  const { main } = await openLayout();
  const { display } = await call(`${DATACENTER}/permission/query`);
  main.append(h('h2', heading));
  main.append(h('div', display ? await draw() : [noData(), h('p', '数据将于明日生成')]));
}

export function periodTabs(periods, first, onpick) {
  const labels = periods.map(({ label }) => label);
  const pick = (index) => onpick(periods[index]);
  return h('div.period-tabs.row', tabs('div.period', labels, periods.indexOf(first), pick));
}

export const dateRange = (from, to) =>
  h('div.date-range', `统计周期 ${beijingDate(from)} 至 ${beijingDate(to)}`);

export const seriesRange = (points) => dateRange(points.at(-1).date, points[0].date);

/** As the site rounds them: `1.2万`. */
export function shownFigure(value, unit = '') {
  if (value === undefined || value === -1) return '-';
  return value >= 10_000 ? `${(value / 10_000).toFixed(1)}万` : `${value}${unit}`;
}

export const metricCard = (label, value, unit) =>
  h('div.metric-card', h('div.label', label), h('div.value', shownFigure(value, unit)));

export function shareList(heading, shares) {
  const row = ({ title, value }) =>
    h('div.portrait-row', h('span.title', title), h('span.value', `${value}%`));
  return h('div.portrait', h('h3', heading), shares.map(row));
}

/** The file is fetched by script and saved from a blob, so the button has no link to follow. */
export function exportButton(path, currentQuery) {
  async function onclick() {
    const response = await request(`${DATACENTER}/${path}`, { query: currentQuery() });
    const name = response.headers.get('content-disposition').split("''")[1];
    const href = URL.createObjectURL(await response.blob());
    h('a', { href, download: decodeURIComponent(name) }).click();
  }
  return !hasFault('no-export-button') && h('button.export-btn', { onclick }, worded('导出数据'));
}
