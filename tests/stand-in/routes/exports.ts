// What 导出数据 downloads.
import { beijingIso } from '../../../src/system/time.ts';
import { noteListXlsx, xlsx } from '../../support/spreadsheets.ts';
import { METRIC_TABS } from '../metrics.ts';
import { pageShell } from '../server/page-shell.ts';
import { content, withHeaders } from '../server/replies.ts';
import { accountFigures } from '../state/account-figures.ts';
import { sha256 } from '../state/ids.ts';
import { filteredNotes } from '../state/notes.ts';

const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
const MOST_ROWS = 1000;

const writtenTime = (time) =>
  beijingIso(time).replace(/^(\d+)-(\d+)-(\d+)T(\d+):(\d+):(\d+).*/, '$1年$2月$3日$4时$5分$6秒');
const writtenDate = (time) => writtenTime(time).replace(/(?<=日).*/, '');

function noteRow({ title, postedAt, kind, figures }) {
  return [
    title,
    writtenTime(postedAt),
    kind === 'video' ? '视频' : '图文',
    figures.impressions,
    figures.views,
    figures.coverClickRate,
    figures.likes,
    figures.comments,
    figures.saves,
    figures.newFollowers,
    figures.shares,
    figures.watchSeconds,
    figures.danmaku,
  ];
}

function noteList(query, site) {
  const rows = filteredNotes(site, query).slice(0, MOST_ROWS).map(noteRow);
  return ['笔记列表明细表.xlsx', noteListXlsx(rows)];
}

function changeInPercent(points, days) {
  const sumOf = (part) => part.reduce((total, { count }) => total + count, 0);
  const [now, before] = [sumOf(points.slice(0, days)), sumOf(points.slice(days))];
  return before === 0 ? 0 : Math.round(((now - before) / before) * 100);
}

function trends(query, site) {
  const [metrics, days] = [METRIC_TABS[query.tab], Number(query.days)];
  const [figures, twoPeriods] = [accountFigures(site, days), accountFigures(site, 2 * days)];
  const totals = metrics.map(({ label, total, unit }) => [
    unit === '%' ? `${label}(%)` : label,
    figures[total],
  ]);
  const changes = metrics.map(({ label, series }) => [
    `${label}环比(%)`,
    changeInPercent(twoPeriods[series], days),
  ]);
  const trendSheet = ({ label, series, unit }) => {
    const row = ({ date, count }) => [writtenDate(date), unit ? `${count}${unit}` : count];
    return [`${label}趋势`, [['日期', '数值'], ...figures[series].map(row)]];
  };
  const sheets = {
    [`账号总体${query.tab}数据`]: [['指标', '数值'], ...totals, ...changes],
    ...Object.fromEntries(metrics.map(trendSheet)),
  };
  return [`近${days}日${query.tab}数据.xlsx`, xlsx(sheets)];
}

function asDelivered(bytes, site) {
  if (site.faults.has('export-gives-login-page')) return pageShell('login', site).body;
  return site.faults.has('export-cut-short') ? bytes.subarray(0, bytes.length >> 1) : bytes;
}

const download = (makeWorkbook) => (request, site) => {
  const [name, bytes] = makeWorkbook(request.query, site);
  const body = asDelivered(bytes, site);
  site.record.downloads.push({ name, sha256: sha256(body) });
  const disposition = `attachment; filename*=UTF-8''${encodeURIComponent(name)}`;
  return withHeaders(content(XLSX_TYPE, body), { 'content-disposition': disposition });
};

export const exportRoutes = Object.entries({
  'note/analyze/export': download(noteList),
  'account/export': download(trends),
}).map(([path, answer]) => ({
  on: `GET creator /api/galaxy/creator/datacenter/${path}`,
  access: 'signed call',
  answer,
}));
