// Exports of an account that does not exist, the same on every run.
import { beijingDate, beijingIso, DAY, HOUR, MINUTE } from '../../src/system/time.ts';
import { noteListXlsx, type TestCell, xlsx } from './spreadsheets.ts';

const SUBJECTS = ['手冲咖啡', '阳台种菜', '城市散步', '一人食', '通勤穿搭', '旧物改造', '周末徒步'];
const ANGLES = [
  '我踩过的三个坑',
  '第 30 天的记录',
  '新手这样开始',
  '一百块能做到多少',
  '雨天也值得',
];
const POSTING_HOURS = [7, 12, 20, 19, 10, 21, 16, 13, 20];

/** From 0 to 1: it looks random, and depends on its arguments alone. */
function noise(index: number, salt: number): number {
  return Math.abs(Math.sin(index * 12.9898 + salt * 78.233) * 43758.5453) % 1;
}

const siteDate = (time: number) => beijingDate(time).replace(/(\d+)-(\d+)-(\d+)/, '$1年$2月$3日');
const siteTime = (time: number) =>
  siteDate(time) +
  beijingIso(time)
    .slice(11, 19)
    .replace(/(\d+):(\d+):(\d+)/, '$1时$2分$3秒');

function noteRow(index: number, publishedAt: number, exportedAt: number): TestCell[] {
  const isVideo = index % 4 === 1;
  const age = (exportedAt - publishedAt) / DAY;
  const reach = 10 ** (3.1 + noise(index, 1) * 0.7 + noise(index, 2) * 0.6) * (isVideo ? 2.6 : 1);
  const impressions = Math.round((reach * age) / (age + 4));
  const clickRate = Math.round(60 + noise(index, 3) * 130) / 1000;
  const views = Math.round(impressions * clickRate * (1 + noise(index, 4) * 0.6));
  const part = (share: number, salt: number) =>
    Math.round(views * share * (0.4 + noise(index, salt)));
  return [
    `${SUBJECTS[index % SUBJECTS.length]}：${ANGLES[index % ANGLES.length]}`,
    siteTime(publishedAt),
    isVideo ? '视频' : '图文',
    age < 1 ? 0 : impressions,
    views,
    age < 1 ? 0 : clickRate,
    ...[part(0.045, 5), part(0.006, 6), part(0.028, 7), part(0.006, 8), part(0.004, 9)],
    Math.round(8 + noise(index, 10) * (isVideo ? 40 : 15)),
    isVideo ? part(0.001, 11) : 0,
  ];
}

/** `count` notes over the `days` before `end` (a Beijing midnight), as exported at `exportedAt`. */
export function inventedNoteList(
  count: number,
  days: number,
  end: number,
  exportedAt = end,
): Buffer {
  const rows = Array.from({ length: count }, (_, index) => {
    const day = end - (1 + Math.floor((index * days) / count)) * DAY;
    const hour = POSTING_HOURS[index % POSTING_HOURS.length] ?? 0;
    const publishedAt = day + hour * HOUR + Math.floor(noise(index, 0) * 59) * MINUTE;
    return publishedAt < exportedAt ? [noteRow(index, publishedAt, exportedAt)] : [];
  });
  return noteListXlsx(rows.flat());
}

/** A trend workbook of the 30 days before `end`, each metric wavering around its usual figure. */
export function inventedTrend(usual: Record<string, number>, end: number): Buffer {
  const totals: TestCell[][] = [['指标', '数值']];
  const sheets = Object.entries(usual).map(([metric, figure], salt) => {
    const days = Array.from({ length: 30 }, (_, ago): [string, number] => [
      siteDate(end - (ago + 1) * DAY),
      Math.round(figure * (0.8 + noise(ago, 12) * 0.5 + noise(ago, salt) * 0.2 - ago / 90)),
    ]);
    totals.push([metric, days.reduce((sum, [, value]) => sum + value, 0)]);
    totals.push([`${metric}环比(%)`, Math.round(noise(figure, 13) * 400 - 80) / 10]);
    return [`${metric}趋势`, [['日期', '数值'], ...days]];
  });
  return xlsx({ 账号总体数据: totals, ...Object.fromEntries(sheets) });
}
