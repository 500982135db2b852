// The account's daily figures. They end yesterday, and a day's figure never changes.
import { DAY, beijingDate, parseTime } from '../../../src/system/time.ts';
import { METRIC_TABS } from '../metrics.ts';
import { allNotes } from './notes.ts';

const METRICS = Object.values(METRIC_TABS).flat();
const FANS_YESTERDAY = 12_860;

const sum = (series) => series.reduce((total, { count }) => total + count, 0);

/** Beijing midnights, newest first. */
function lastDays(count) {
  const today = parseTime(beijingDate(Date.now()));
  return Array.from({ length: count }, (unused, index) => today - (index + 1) * DAY);
}

/** From 60% to 140% of the usual figure. */
function wavering(label, date) {
  const { usual } = METRICS.find((metric) => metric.label === label);
  return Math.round(usual * (0.6 + ((Math.round(date / DAY) * 7 + usual) % 17) / 20));
}

function countOn(date, label, notes) {
  const posted = notes.filter(({ postedAt }) => postedAt >= date && postedAt < date + DAY);
  if (label === '总发布') return posted.length;
  if (label === '发布视频') return posted.filter(({ kind }) => kind === 'video').length;
  if (label === '发布图文') return posted.filter(({ kind }) => kind === 'image').length;
  if (label === '净涨粉') return wavering('新增关注', date) - wavering('取消关注', date);
  return wavering(label, date);
}

/** Each metric's total and series. The total of a rate or a duration is its average. */
export function accountFigures(site, days) {
  const notes = allNotes(site);
  const entries = METRICS.flatMap(({ label, total, series, unit }) => {
    const points = lastDays(days).map((date) => ({ date, count: countOn(date, label, notes) }));
    const whole = unit ? Math.round((sum(points) / days) * 10) / 10 : sum(points);
    return [
      [total, whole],
      [series, points],
    ];
  });
  return Object.fromEntries(entries);
}

export function fanFigures(site, days) {
  const figures = accountFigures(site, days);
  const netRise = figures.net_rise_fans_list;
  return {
    fans_count: FANS_YESTERDAY,
    rise_fans_count: figures.rise_fans_count,
    leave_fans_count: figures.loss_fans_count,
    fans_list: netRise.map(({ date }, index) => ({
      date,
      count: FANS_YESTERDAY - sum(netRise.slice(0, index)),
    })),
    rise_fans_list: figures.rise_fans_list,
    leave_fans_list: figures.loss_fans_list,
  };
}

const shares = (percents) => Object.entries(percents).map(([title, value]) => ({ title, value }));

export const FAN_PORTRAIT = {
  gender: shares({ 女性: 71, 男性: 29 }),
  age: shares({ '<18': 4, '18-24': 31, '25-34': 46, '35-44': 14, '>44': 5 }),
  city: shares({ 上海: 18, 杭州: 11, 北京: 9, 成都: 7 }),
  interest: shares({ 美食: 27, 生活记录: 22, 旅行: 16, 家居: 12 }),
};

export const TRAFFIC_SOURCES = shares({ 首页推荐: 62, 搜索: 24, 个人主页: 9, 其他来源: 5 });
