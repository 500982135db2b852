import type { Source } from '../../note/note.ts';
import { sourceErrors } from '../../system/errors/source.ts';
import { t } from '../../system/message.ts';
import type { Decision, Finding, Skipped } from '../finding.ts';
import { supportForDate } from './claims/date.ts';
import { supportForClaim } from './claims/own-words.ts';
import { indexSentences } from './claims/support.ts';
import { findingsOf, type JudgedClaim } from './findings.ts';
import type { Page } from './page/article.ts';

export interface SourceVerdict {
  decision: Decision;
  claims: JudgedClaim[];
  findings: Finding[];
  skipped: Skipped[];
}

/** The longest that a gate lets through is far below these. */
const MOST_FACTS = 20;
const LONGEST_CLAIM = 600;
const LONGEST_ARTICLE = 300_000;
/** A stranger's words are quoted only as far as a person needs them. */
const LONGEST_QUOTE = 160;

const NO_ARTICLE_BELOW = 60;
const WALL_BELOW = 600;
const WALL =
  /javascript|验证|环境异常|访问(受限|过于频繁|被拒)|登录后|请先?登录|加载中|captcha|just a moment|checking your browser|access denied|verify you|sign in to|subscribe to|loading/i;
const CHINESE = /[\u4E00-\u9FFF]/g;

/** The stretch of a long passage that has the most in common with the claim. */
function shortened(pageWords: string, claim: string): string {
  const words = pageWords.replace(/\s+/g, ' ');
  const pairs = [...claim].map((_character, at) => claim.slice(at, at + 2));
  const sharedFrom = (start: number) => {
    const stretch = words.slice(start, start + LONGEST_QUOTE);
    return pairs.filter((pair) => stretch.includes(pair)).length;
  };
  // A quote begins at a clause.
  const starts = [...words.matchAll(/^|(?<=[，。；, ])/g)].map(({ index }) => index);
  const [start = 0] = starts.sort((one, other) => sharedFrom(other) - sharedFrom(one));
  const end = start + LONGEST_QUOTE;
  return `${start > 0 ? '…' : ''}${words.slice(start, end)}${end < words.length ? '…' : ''}`;
}

function judgeWords(source: Source, page: Page): JudgedClaim[] {
  const { evidenceSnippet, keyFacts } = source;
  const sentences = indexSentences(
    [...page.titles, page.article.slice(0, LONGEST_ARTICLE)].join('\n'),
  );
  const claims = [
    { field: 'source.evidence_snippet', claim: evidenceSnippet },
    ...keyFacts.map((claim, index) => ({ field: `source.key_facts[${index}]`, claim })),
  ];
  return claims
    .filter(({ claim }) => claim !== '')
    .map((each) => ({ ...each, ...supportForClaim(each.claim, source, sentences) }));
}

/** Throws unless the note makes claims, and few enough to be looked for. */
export function assertCheckable({ evidenceSnippet, keyFacts }: Source): void {
  const claims = [evidenceSnippet, ...keyFacts].filter(Boolean);
  if (claims.length === 0) throw sourceErrors.SOURCE_MISSING();
  if (keyFacts.length > MOST_FACTS || claims.some(({ length }) => length > LONGEST_CLAIM)) {
    throw sourceErrors.SOURCE_TOO_LONG(MOST_FACTS, LONGEST_CLAIM);
  }
}

function isWall({ article }: Page): boolean {
  return article.length < NO_ARTICLE_BELOW || (article.length < WALL_BELOW && WALL.test(article));
}

function notStated({ date, evidenceSnippet, keyFacts }: Source): Skipped[] {
  const lengths = {
    date: date.length,
    evidence_snippet: evidenceSnippet.length,
    key_facts: keyFacts.length,
  };
  return Object.entries(lengths)
    .filter(([, length]) => length === 0)
    .map(([key]) => ({
      id: `source_${key}`,
      reason: t(`笔记没有写 source.${key}。`, `The note has no source.${key}.`),
    }));
}

function decisionOf(findings: Finding[]): Decision {
  if (findings.some(({ severity }) => severity === 'high')) return 'block';
  return findings.length > 0 ? 'review' : 'pass';
}

/** Throws "could not check" for a page that shows no article. */
export function judgeSource(source: Source, page: Page): SourceVerdict {
  const words = judgeWords(source, page);
  // An empty shell still has a title, which may repeat one claim.
  const found = words.filter(({ status }) => status !== 'not_found').length;
  if (found * 2 <= words.length && isWall(page)) throw sourceErrors.PAGE_WITHOUT_ARTICLE();
  const date = { field: 'source.date', claim: source.date, ...supportForDate(source.date, page) };
  const claims = [...(source.date ? [date] : []), ...words].map((judged) => ({
    ...judged,
    pageWords: judged.pageWords && shortened(judged.pageWords, judged.claim),
  }));
  const isOtherLanguage = (page.article.match(CHINESE)?.length ?? 0) < page.article.length / 20;
  const findings = findingsOf(claims, isOtherLanguage);
  return { decision: decisionOf(findings), claims, findings, skipped: notStated(source) };
}
