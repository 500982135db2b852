// The report as one file: no script, no font, no request.
import { readFileSync } from 'node:fs';
import { concat, type Lang, type Message, t } from '../../../system/message.ts';
import { DEFAULT_ACCOUNT, skillPath } from '../../../system/paths.ts';
import { beijingMinute } from '../../../system/time.ts';
import { countOf, noteCount } from '../../format.ts';
import { FEWEST_NOTES } from '../comparisons.ts';
import type { ReportFigures } from '../figures.ts';
import { caveatsOf, findingsOf } from '../wording.ts';
import { fansSection, trendSection } from './account-sections.ts';
import { card, cards } from './blocks.ts';
import { type Content, html } from './markup.ts';
import {
  comparisonSection,
  growthSection,
  headlineTiles,
  performanceSection,
} from './note-sections.ts';
import { noteTableSection } from './note-table.ts';

const TITLE = t('小红书数据报告', 'Xiaohongshu report');
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";
const DEFINITIONS = [
  t(
    '互动是点赞、评论、收藏、分享之和；互动率是互动 ÷ 观看。',
    'Engagements are likes, comments, saves and shares; their rate is engagements ÷ views.',
  ),
  t(
    '封面点击率照录网站的数字，它不等于观看 ÷ 曝光。',
    "The cover click rate (CTR) is the site's own figure. It is not views ÷ impressions.",
  ),
  t(
    `“领先”要求两边各有至少 ${FEWEST_NOTES} 篇，并通过秩和检验（p < 0.05，按组数校正）。`,
    `A lead needs at least ${FEWEST_NOTES} notes on each side and must pass a rank-sum test (p < 0.05, corrected for the number of groups).`,
  ),
  t(
    '“–”表示网站还没有给出这个数。时间都是北京时间。',
    '“–” is a figure that the site has not given yet. All times are Beijing time.',
  ),
];

const stylesheet = () => readFileSync(skillPath('templates', 'report', 'report.css'), 'utf8');
const list = (lines: Message[]) =>
  html`<ul class="lines">
    ${lines.map((line) => html`<li>${line}</li>`)}
  </ul>`;

function masthead({ basis, totals }: ReportFigures, account: string): Content {
  const { published_from: from, published_to: to, coverage } = basis;
  const exported = basis.exported_at.slice(0, 10);
  const facts = [
    from && to && concat(noteCount(totals.notes), ` · ${from.slice(0, 10)} – ${to.slice(0, 10)}`),
    t(`数据截至 ${exported}`, `figures as of ${exported}`),
    t(`${basis.exports} 份导出`, countOf(basis.exports, 'export')),
  ].filter(Boolean);
  const isShort = coverage?.complete === false;
  return html`<header class="masthead">
    <h1>${TITLE}${account !== DEFAULT_ACCOUNT && html` <span>${account}</span>`}</h1>
    <p>
      ${facts.map((fact) => html`<span>${fact}</span>`)}
      ${isShort && html`<strong>${t('数据不完整', 'Incomplete')}</strong>`}
    </p>
  </header>`;
}

function sections(figures: ReportFigures): Content {
  const findings = findingsOf(figures);
  const summary = cards(
    findings.length > 0 && card(t('要点', 'In short'), '', list(findings)),
    card(t('覆盖范围与局限', 'Coverage and limits'), '', list(caveatsOf(figures))),
  );
  const ofAccount = [trendSection(figures), fansSection(figures)];
  if (figures.notes.length === 0) return [summary, ofAccount];
  return [
    headlineTiles(figures),
    summary,
    performanceSection(figures),
    comparisonSection(figures),
    growthSection(figures),
    ofAccount,
    noteTableSection(figures.notes),
  ];
}

export function reportPage(
  figures: ReportFigures,
  account: string,
  now: number,
  lang: Lang,
): string {
  const made = beijingMinute(now);
  const page = html`<!doctype html>
    <html lang="${t('zh-CN', 'en')}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta http-equiv="Content-Security-Policy" content="${POLICY}" />
        <link rel="icon" href="data:," />
        <title>${TITLE}</title>
        <style>
          ${stylesheet}
        </style>
      </head>
      <body>
        ${masthead(figures, account)}
        <main>${sections(figures)}</main>
        <footer>
          ${list(DEFINITIONS)}
          <p>
            ${t(`由 xhs-skill 于 ${made} 在本机生成。`, `Made on this computer by xhs-skill, ${made}.`)}
          </p>
        </footer>
      </body>
    </html>`;
  return page(lang);
}
