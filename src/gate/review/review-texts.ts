// The content rules and the lists, on any texts: a note's fields, a card, or a line of a scan.
import type { FieldText } from '../../note/fields.ts';
import type { Finding } from '../finding.ts';
import { runRules } from '../rules/run-rules.ts';
import { loadRulebook, type Rulebook } from './rulebook.ts';
import { judge, type Judgement } from './score.ts';
import { listFindings } from './word-lists.ts';

export interface TextOptions {
  /** The note is declared as an advert. */
  sponsored?: boolean;
}

export function contentFindings(
  texts: FieldText[],
  { policy, entries }: Rulebook,
  { sponsored }: TextOptions,
): Finding[] {
  const extraTlds = policy.text.blocked_link_tlds;
  return [...listFindings(entries, texts), ...runRules(texts, { sponsored, extraTlds })];
}

export function judgeTexts(texts: FieldText[], rulebook: Rulebook, options: TextOptions = {}) {
  return judge(contentFindings(texts, rulebook, options), rulebook.policy.decision);
}

/** For many notes, load the rulebook once and call judgeTexts(). */
export async function reviewTexts(texts: FieldText[], options?: TextOptions): Promise<Judgement> {
  return judgeTexts(texts, await loadRulebook(), options);
}
