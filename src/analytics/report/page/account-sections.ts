// The sections that rest on the overview and fans pages.
import { concat, type Message, t } from '../../../system/message.ts';
import { DAY } from '../../../system/time.ts';
import { countOf, formatChange, formatMetric, formatPercent } from '../../format.ts';
import {
  type Audience,
  AUDIENCE_TRAITS,
  type DayRow,
  type MetricKey,
  METRICS,
} from '../../metrics.ts';
import type { ReportFigures } from '../figures.ts';
import { engagementsOf } from '../notes.ts';
import { bars, card, cards, gap, section, tiles } from './blocks.ts';
import type { Content } from './markup.ts';
import { ENGAGEMENTS } from './note-sections.ts';
import { dailyPlot, type Series } from './plots.ts';

type Overview = ReportFigures['overview'];

const MOST_DAYS = 90;
const MOST_SHARES = 6;
const TREND_KEYS: MetricKey[] = [
  'impressions',
  'views',
  'cover_click_rate',
  'avg_watch_seconds',
  'video_completion_rate',
  'posts',
  'likes',
  'comments',
  'saves',
  'shares',
];
const FAN_KEYS: MetricKey[] = [
  'followers',
  'net_followers',
  'new_followers',
  'lost_followers',
  'profile_visitors',
  'profile_follow_rate',
];

const dayCount = (days: number) => t(`${days} 天`, countOf(days, 'day'));

function totalTiles({ totals }: Overview, keys: MetricKey[]): Content {
  return tiles(
    keys.flatMap((key) => {
      const total = totals[key];
      if (!total) return [];
      const period = total.days && key !== 'followers' ? dayCount(total.days) : total.as_of;
      const change = formatChange(total.change, formatPercent);
      const against = total.change === null ? '' : t(` · 环比 ${change}`, ` · ${change}`);
      return {
        label: METRICS[key].label,
        value: formatMetric(key, total.value),
        detail: concat(period, against),
      };
    }),
  );
}

interface Line {
  label: Message;
  valueOn(day: DayRow): number | null | undefined;
}

const lineOf = (key: MetricKey): Line => ({
  label: METRICS[key].label,
  valueOn: (day) => day[key],
});

function seriesOf({ label, valueOn }: Line, days: DayRow[]): Series {
  const values = new Map<string, number>();
  for (const day of days) {
    const value = valueOn(day);
    if (value != null) values.set(day.date, value);
  }
  return { label, values };
}

function plotCard(heading: Message, { days }: Overview, lines: Line[], fromZero = true): Content {
  const known = days.filter((day) => lines.some((line) => line.valueOn(day) != null));
  const earliest = Date.parse(known[0]?.date ?? '') - MOST_DAYS * DAY;
  const shown = known.filter(({ date }) => Date.parse(date) > earliest);
  if (shown.length < 2) return false;
  const series = lines.map((line) => seriesOf(line, shown)).filter(({ values }) => values.size > 0);
  return card(heading, dayCount(shown.length), dailyPlot(heading, series, { fromZero }));
}

function audienceCards(audience: Audience): Content[] {
  return Object.entries(AUDIENCE_TRAITS).map(([trait, heading]) => {
    const shares = audience[trait as keyof Audience].slice(0, MOST_SHARES);
    const rows = shares.map(({ label, share }) => ({
      label,
      size: share,
      value: formatPercent(share),
    }));
    return rows.length > 0 && card(heading, t('占粉丝的比例', 'share of followers'), bars(rows));
  });
}

function sectionOrGap(
  heading: Message,
  intro: Content,
  totals: Content,
  items: Content[],
  advice: Message,
) {
  if (!totals && !items.some(Boolean)) return section(heading, '', gap(advice));
  return section(heading, intro, [totals, items.some(Boolean) && cards(items)]);
}

export function trendSection({ overview }: ReportFigures): Content {
  return sectionOrGap(
    t('账号每日趋势', 'The account, day by day'),
    t(
      '这里按发生的日期统计，含旧笔记带来的流量，所以与笔记的累计值不同。',
      "Counted on the day they happened, old notes included, so these differ from the notes' totals. A signed percentage is against the period before.",
    ),
    totalTiles(overview, TREND_KEYS),
    [
      plotCard(t('曝光与观看', 'Impressions and views'), overview, [
        lineOf('views'),
        lineOf('impressions'),
      ]),
      plotCard(ENGAGEMENTS, overview, [
        { label: ENGAGEMENTS, valueOn: engagementsOf },
        lineOf('saves'),
      ]),
    ],
    t(
      '还没有每日数据：在“账号概览”页点“导出数据”，再用 export add 归档。',
      'No daily figures yet: press 导出数据 on the overview page (账号概览) and file it with export add.',
    ),
  );
}

export function fansSection({ overview }: ReportFigures): Content {
  const { audience } = overview;
  const noAudience = t(
    '没有粉丝画像：尚未读取，或粉丝不足 50 人。',
    'No audience profile: it was not captured, or the account has under 50 followers.',
  );
  const profile = audience ? audienceCards(audience) : [];
  return sectionOrGap(
    t('粉丝', 'Followers'),
    !profile.some(Boolean) && noAudience,
    totalTiles(overview, FAN_KEYS),
    [
      plotCard(t('粉丝总数', 'Total followers'), overview, [lineOf('followers')], false),
      plotCard(t('每日新增与流失', 'Gained and lost each day'), overview, [
        lineOf('new_followers'),
        lineOf('lost_followers'),
      ]),
      ...profile,
    ],
    t(
      '还没有粉丝数据：“粉丝数据”页没有导出按钮，请让助手读取该页。',
      'No follower figures yet: the fans page (粉丝数据) has no export button, so ask your agent to read it.',
    ),
  );
}
