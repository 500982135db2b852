// One mistake often trips several checks. Each still fails, but the creator is told once.
import type { Finding } from './finding.ts';

const UNFILLED = 'no_unfilled_fields';
/** These point at words, which stay wrong whatever is filled in beside them. */
const ABOUT_WORDS = [UNFILLED, 'no_links_in_content', 'anti_ai_template_phrase'];

/** A finding is left out when one of these, which says it better, is about the same words. */
const SAID_BETTER_BY: Record<string, string[]> = {
  link_or_source_url_violation: ['no_links_in_content', 'has_source'],
  has_topic: ['title_ok'],
  body_too_short: ['body_ok'],
  source_traceability_weak: ['source_evidence_snippet_ok', 'source_key_facts_ok', 'has_source'],
  picture_login_code: ['media_ok', 'cover_ok'],
  tags_from_registry: ['tags_not_placeholder', 'no_links_in_content'],
  real_topics_from_registry: ['real_topics_not_placeholder', 'no_links_in_content'],
  source_evidence_snippet_ok: ['has_source'],
  source_key_facts_ok: ['has_source'],
  hot_source_is_today: ['has_source'],
};

/** In Markdown two fields may be one place: the tags serve as `real_topics` too. */
function isSamePlace(one: Finding, other: Finding): boolean {
  const isSameSpot = one.line === other.line && one.column === other.column;
  return one.field === other.field || (one.line !== undefined && isSameSpot);
}

/** A finding about `source` as a whole covers its parts. */
function covers(better: Finding, finding: Finding): boolean {
  if (better.field === 'source') return finding.field.startsWith('source.');
  if (finding.id === 'source_traceability_weak') return better.id !== 'has_source';
  return isSamePlace(better, finding);
}

function isEcho(finding: Finding, error: Finding): boolean {
  if (error.id === UNFILLED) {
    // Little can be said of the form of a field that is yet to be written.
    const isOfForm = finding.severity === 'error' && !ABOUT_WORDS.includes(finding.id);
    const isItsList = error.field.startsWith(`${finding.field}[`);
    const isAgain = finding.field === 'topic' && error.field === 'post.title';
    return (isOfForm && isItsList) || ((isOfForm || isAgain) && isSamePlace(error, finding));
  }
  const isTwin = error.id.startsWith('tags_') && finding.id === `real_topics${error.id.slice(4)}`;
  const isBetter = isTwin || (SAID_BETTER_BY[finding.id]?.includes(error.id) ?? false);
  return isBetter && covers(error, finding);
}

/** Takes findings that have their positions. */
export function withoutEchoes(findings: Finding[]): Finding[] {
  const errors = findings.filter(({ severity }) => severity === 'error');
  return findings.filter((finding) => !errors.some((error) => isEcho(finding, error)));
}
