// The sections that rest on the note list.
import { concat, type Message, t } from '../../../system/message.ts';
import {
  countOf,
  formatChange,
  formatCount,
  formatMetric,
  formatPercent,
  noteCount,
  titleOf,
} from '../../format.ts';
import { METRICS } from '../../metrics.ts';
import { type Comparison, FEWEST_NOTES, type Group } from '../comparisons.ts';
import type { ReportFigures } from '../figures.ts';
import type { Growth } from '../growth.ts';
import type { ReportNote } from '../notes.ts';
import { type Bar, bars, card, cards, gap, section, tiles } from './blocks.ts';
import { type Content, html } from './markup.ts';
import { publishingPlot, reachPlot } from './plots.ts';

/** More dots than this only hide each other. */
const MOST_DOTS = 300;

export const ENGAGEMENTS = t('互动', 'Engagements');
const ENGAGEMENT_RATE = t('互动率', 'Engagement rate');

export function headlineTiles({ totals, medians }: ReportFigures): Content {
  const typical = (value: number | null) =>
    concat(t('每篇中位数 ', 'median note '), formatCount(value));
  const { impressions, views, cover_click_rate: clickRate, new_followers: followers } = METRICS;
  return tiles([
    {
      label: impressions.label,
      value: formatCount(totals.impressions),
      detail: typical(medians.impressions),
    },
    { label: views.label, value: formatCount(totals.views), detail: typical(medians.views) },
    {
      label: ENGAGEMENTS,
      value: formatCount(totals.engagements),
      detail: typical(medians.engagements),
    },
    {
      label: ENGAGEMENT_RATE,
      value: formatPercent(totals.engagement_rate),
      detail: t('互动 ÷ 观看', 'engagements ÷ views'),
    },
    {
      label: clickRate.label,
      value: formatPercent(medians.cover_click_rate),
      detail: t('每篇中位数', 'median note'),
    },
    {
      label: followers.label,
      value: formatCount(totals.new_followers),
      detail: concat(t('来自 ', 'from '), noteCount(totals.notes)),
    },
  ]);
}

function rankedBar(note: ReportNote, tone?: Bar['tone']): Bar {
  const detail = concat(
    `${note.published_at.slice(0, 10)} · `,
    t('点击率 ', 'click rate '),
    formatMetric('cover_click_rate', note.cover_click_rate),
    t(' · 互动率 ', ' · engagement '),
    formatPercent(note.engagement_rate),
  );
  return { label: titleOf(note), size: note.views, value: formatCount(note.views), detail, tone };
}

export function performanceSection({ notes, publishing, best, weakest }: ReportFigures): Content {
  const byPeriod =
    publishing.unit === 'week'
      ? t('按发布周看观看', 'Views by week of posting')
      : t('按发布月看观看', 'Views by month of posting');
  const reach = t('每篇的曝光与观看', "Each note's impressions and views");
  const plottable = notes.filter((note) => note.impressions && note.views);
  const dots = plottable.slice(0, MOST_DOTS);
  const dotCount = concat(
    dots.length < plottable.length ? t('最近 ', 'latest ') : '',
    noteCount(dots.length),
  );
  const ranking = (heading: Message, ranked: ReportNote[], tone?: Bar['tone']) =>
    ranked.length > 0 &&
    card(
      heading,
      METRICS.views.label,
      bars(
        ranked.map((note) => rankedBar(note, tone)),
        'above',
        best[0]?.views ?? 0,
      ),
    );
  return section(
    t('笔记表现', 'How the notes did'),
    t(
      '数字是每篇发布以来的累计值，越早的笔记积累的时间越长。',
      'Figures are totals since each note went out, so older notes have had longer.',
    ),
    cards(
      card(byPeriod, noteCount(notes.length), publishingPlot(byPeriod, publishing)),
      dots.length > 0 &&
        card(reach, concat(dotCount, t('，对数刻度', ', log scales')), reachPlot(reach, dots)),
      ranking(t('表现最好', 'Best notes'), best, 'lead'),
      ranking(t('表现最弱', 'Weakest notes'), weakest),
    ),
  );
}

const toneOf = (group: Group) => (group.enough_notes ? undefined : 'faint');

function comparisonCard(heading: Message, comparison: Comparison, more?: Content): Content {
  const { notes, groups, leader, lesson, verdict } = comparison;
  const rows = groups.map((group): Bar => ({
    label: group.label,
    size: group.median_views,
    value: formatCount(group.median_views),
    detail: noteCount(group.notes),
    tone: group.key === leader ? 'lead' : toneOf(group),
  }));
  return card(heading, noteCount(notes), [
    bars(rows),
    more,
    html`<p class="lesson ${verdict}">${lesson}</p>`,
  ]);
}

function engagementBars({ groups }: Comparison): Content {
  const rows = groups.map((group): Bar => ({
    label: group.label,
    size: group.median_engagement_rate,
    value: formatPercent(group.median_engagement_rate),
    detail: noteCount(group.notes),
    tone: toneOf(group),
  }));
  return [html`<small>${t('互动率的中位数', 'Median engagement rate')}</small>`, bars(rows)];
}

export function comparisonSection({ comparisons }: ReportFigures): Content {
  const topics = t('话题', 'Topics');
  const noTopics = t(
    '导出的表格不含话题。通过 xhs-skill 发布的笔记会从发布记录里带上话题，届时在这里比较。',
    "The site's export names no topics. Notes published with xhs-skill bring theirs from the ledger, and are then compared here.",
  );
  return section(
    t('什么更有效', 'What works better'),
    t(
      `条形是每组观看的中位数；不足 ${FEWEST_NOTES} 篇的组画成斜纹，不据此下结论。领先不等于原因。`,
      `Bars are median views. A group of fewer than ${FEWEST_NOTES} notes is hatched and teaches nothing. A lead is not a cause.`,
    ),
    cards(
      comparisonCard(
        t('图文与视频', 'Image against video'),
        comparisons.kind,
        engagementBars(comparisons.kind),
      ),
      comparisons.topic.groups.length > 0
        ? comparisonCard(topics, comparisons.topic)
        : card(topics, '', gap(noTopics)),
      comparisonCard(t('星期几发布', 'Day of posting'), comparisons.weekday),
      comparisonCard(t('几点发布（北京时间）', 'Hour of posting (Beijing)'), comparisons.hour),
    ),
  );
}

function growthBody({ gains, new_notes: added, top }: Growth): Content {
  const keys = ['impressions', 'views', 'likes', 'comments', 'saves', 'new_followers'] as const;
  const gainTiles = keys.map((key) => ({
    label: METRICS[key].label,
    value: formatChange(gains[key]),
    detail: added.notes > 0 && concat(t('新笔记另有 ', 'new notes add '), formatCount(added[key])),
  }));
  const rows = top.map((note) => ({
    label: titleOf(note),
    size: note.views,
    value: formatChange(note.views),
  }));
  const heading = t('还在增长的笔记', 'Notes that are still growing');
  return [
    tiles(gainTiles),
    rows.length > 0 && cards(card(heading, METRICS.views.label, bars(rows, 'above'))),
  ];
}

export function growthSection({ growth }: ReportFigures): Content {
  const heading = t('两次导出之间的增长', 'Growth between exports');
  if (!growth) {
    const advice = t(
      '过几天再导出一次并用 export add 归档，这里会显示同一批笔记涨了多少。',
      'Export again in a few days and file it with export add, to see what the same notes gained.',
    );
    return section(heading, '', gap(advice));
  }
  const span = `${growth.from.slice(0, 10)} → ${growth.to.slice(0, 10)}`;
  const [both, added] = [growth.notes, growth.new_notes.notes];
  const intro = t(
    `${span}：两次都有的 ${both} 篇；此后新发 ${added} 篇。`,
    `${span}: the ${countOf(both, 'note')} in both exports, with ${countOf(added, 'new note')} since.`,
  );
  return section(heading, intro, growthBody(growth));
}
