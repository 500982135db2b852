// Findings about what a whole note lacks, which a scan of bare texts does not ask for.
import type { ReviewPolicy } from '#schemas/review-policy';
import { characterCount } from '../../note/counting.ts';
import type { Mode, Note } from '../../note/note.ts';
import { concat, t } from '../../system/message.ts';
import type { Finding } from '../finding.ts';
import { openingOf } from '../quote.ts';
import { distinctKeyFacts, isWebAddress, OR_PERSONAL } from '../source-needs.ts';

export function thinBody({ body }: Note, policy: ReviewPolicy): Finding[] {
  const [length, least] = [characterCount(body), policy.text.min_body_len];
  if (length >= least) return [];
  return [
    {
      id: 'body_too_short',
      severity: length === 0 ? 'high' : 'medium',
      ...openingOf('post.body', body),
      message: t(
        `正文只有 ${length} 个字，不足 ${least} 个。`,
        `The body has ${length} characters, short of ${least}.`,
      ),
      fix: t('多写一些具体的经过和结果。', 'Say more of what happened, and how it went.'),
    },
  ];
}

export function weakSource({ source }: Note, mode: Mode, policy: ReviewPolicy): Finding[] {
  const { min_evidence_snippet_len: shortest, min_key_facts_count: fewest } = policy.source;
  const findings: Finding[] = [];
  if (!isWebAddress(source.url)) {
    findings.push({
      id: 'link_or_source_url_violation',
      severity: 'high',
      hard_block: true,
      ...openingOf('source.url', source.url),
      message: t('来源没有 http(s) 网址。', 'The source has no http(s) address.'),
      fix: concat(t('写上原文的网址。', "Give the article's address. "), OR_PERSONAL),
    });
  }
  if (
    characterCount(source.evidenceSnippet) < shortest ||
    distinctKeyFacts(source).length < fewest
  ) {
    findings.push({
      id: 'source_traceability_weak',
      severity: mode === 'hot' ? 'high' : 'medium',
      ...openingOf('source.evidence_snippet', source.evidenceSnippet),
      message: t('凭现有的摘录和事实难以核对来源。', 'Too little is quoted to trace the source.'),
      fix: t(
        `摘录至少 ${shortest} 个字，并列出至少 ${fewest} 条关键事实。`,
        `Quote at least ${shortest} characters, and list at least ${fewest} key facts.`,
      ),
    });
  }
  return findings;
}
