// The report in sentences: what it found, and how far to trust it.
import { concat, type Message, t } from '../../system/message.ts';
import { describeCoverage } from '../coverage.ts';
import {
  countOf,
  formatChange,
  formatCount,
  formatPercent,
  listFigures,
  titleOf,
} from '../format.ts';
import type { Figures, MetricKey } from '../metrics.ts';
import type { ReportFigures } from './figures.ts';
import { SETTLED_AFTER_DAYS } from './notes.ts';

const OVERVIEW_KEYS: MetricKey[] = ['impressions', 'views', 'likes', 'followers', 'net_followers'];

const COMPARED_BY = {
  kind: t('体裁', 'format'),
  topic: t('话题', 'topic'),
  weekday: t('星期', 'weekday'),
  hour: t('时段', 'hour'),
};

const present = (lines: (Message | false | null | undefined)[]) =>
  lines.filter((line): line is Message => Boolean(line));

export function totalsLine({ totals, basis }: ReportFigures): Message | undefined {
  if (!basis.published_from || !basis.published_to) return undefined;
  const span = `${basis.published_from.slice(0, 10)} – ${basis.published_to.slice(0, 10)}`;
  const engagement = `${formatCount(totals.engagements)} (${formatPercent(totals.engagement_rate)})`;
  return concat(
    t(
      `${formatCount(totals.notes)} 篇笔记（${span}）：`,
      `${countOf(totals.notes, 'note')} (${span}): `,
    ),
    listFigures(totals, ['impressions', 'views', 'new_followers']),
    t(` · 互动 ${engagement}`, ` · Engagements ${engagement}`),
  );
}

function bestLine({ best: [best], totals, medians }: ReportFigures): Message | undefined {
  if (!best?.views || !totals.views || totals.notes < 2) return undefined;
  const { zh, en } = titleOf(best);
  const [views, typical] = [best.views, medians.views].map(formatCount);
  const share = formatPercent(best.views / totals.views);
  return t(
    `观看最多的是《${zh}》：${views} 次，占全部的 ${share}；每篇的中位数是 ${typical} 次。`,
    `Most viewed: “${en}”, with ${views} views, ${share} of all. The median note has ${typical}.`,
  );
}

/** For a chat, which lacks the page's table of the best notes. */
export function runnersUpLine({ best: [, ...others] }: ReportFigures): Message | undefined {
  if (others.length === 0) return undefined;
  const named = others.map((note) => ({ ...titleOf(note), views: formatCount(note.views) }));
  return t(
    `排在其后的：${named.map(({ zh, views }) => `《${zh}》${views}`).join('、')}。`,
    `Next by views: ${named.map(({ en, views }) => `“${en}” ${views}`).join(', ')}.`,
  );
}

function lessonLines({ comparisons, totals }: ReportFigures): Message[] {
  const lessons = Object.values(comparisons)
    .filter(({ leader }) => leader !== null)
    .map(({ lesson }) => lesson);
  if (lessons.length > 0 || totals.notes === 0) return lessons;
  const tooFew = t(
    '笔记还太少，体裁、话题和发布时间都比不出结论。',
    'There are too few notes yet to draw a lesson about format, topic or timing.',
  );
  const compared = Object.entries(COMPARED_BY)
    .filter(([key]) => comparisons[key as keyof typeof COMPARED_BY].verdict !== 'too_few_notes')
    .map(([, name]) => name);
  const noLead = t(
    `按${compared.map(({ zh }) => zh).join('、')}比较，没有哪一组明显领先。`,
    `By ${compared.map(({ en }) => en).join(', ')}, no group leads by more than chance would give.`,
  );
  return [compared.length === 0 ? tooFew : noLead];
}

function growthLine({ growth }: ReportFigures): Message | undefined {
  if (!growth) return undefined;
  const { notes, new_notes: added } = growth;
  const [since, views] = [growth.from.slice(0, 10), formatChange(growth.gains.views)];
  return t(
    `与 ${since} 的导出相比：同一批 ${notes} 篇的观看 ${views}，另有新笔记 ${added.notes} 篇。`,
    `Since the export of ${since}: ${views} views on the same ${countOf(notes, 'note')}, and ${countOf(added.notes, 'new note')}.`,
  );
}

/** One line for each length of period, so that 7-day and 30-day totals never stand together. */
function overviewLines({ overview }: ReportFigures): Message[] {
  const periods = new Map<number | null, Figures>();
  for (const key of OVERVIEW_KEYS) {
    const total = overview.totals[key];
    if (total) periods.set(total.days, { ...periods.get(total.days), [key]: total.value });
  }
  return [...periods].map(([days, figures]) =>
    concat(
      days
        ? t(`账号近 ${days} 日：`, `The account over ${countOf(days, 'day')}: `)
        : t('账号：', 'The account: '),
      listFigures(figures),
    ),
  );
}

export function findingsOf(figures: ReportFigures): Message[] {
  return present([
    figures.basis.coverage &&
      figures.notes.length === 0 &&
      t('导出的列表里没有笔记。', 'The export holds no notes.'),
    bestLine(figures),
    ...lessonLines(figures),
    growthLine(figures),
    ...overviewLines(figures),
  ]);
}

export function caveatsOf({ basis, growth }: ReportFigures): Message[] {
  const {
    notes_not_ready: notReady,
    notes_unsettled: young,
    notes_from_earlier_exports: older,
  } = basis;
  return present([
    basis.coverage
      ? describeCoverage(basis.coverage)
      : t(
          '还没有笔记列表：请在“内容分析”页导出。',
          'No note list yet: export it from the content page (内容分析).',
        ),
    notReady > 0 &&
      t(
        `${notReady} 篇有数据还没出（曝光比观看晚一天），记为“–”，不当作 0。`,
        `Some figures of ${countOf(notReady, 'note')} are not ready (impressions lag a day). They show as “–”, not as 0.`,
      ),
    young > 0 &&
      t(
        `${young} 篇发布不满 ${SETTLED_AFTER_DAYS} 天，计入总数，但不参加比较。`,
        `Under ${SETTLED_AFTER_DAYS} days old, so in the totals but in no comparison: ${countOf(young, 'note')}.`,
      ),
    older > 0 &&
      t(
        `${older} 篇不在最近一次导出里，沿用更早的数字。`,
        `Not in the latest export, so shown with earlier figures: ${countOf(older, 'note')}.`,
      ),
    basis.left_out.length > 0 &&
      concat(
        t('归档后被改动或删除，未计入：', 'Changed or removed since filing, so left out: '),
        basis.left_out.join(', '),
      ),
    (growth?.gains.views ?? 0) < 0 &&
      t(
        '累计观看比上一次导出还少：两份文件的先后可能记反了。',
        'Lifetime views fell between the exports: the two files may be dated the wrong way round.',
      ),
  ]);
}
