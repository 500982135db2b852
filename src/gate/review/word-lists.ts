// The lists in a policy or a pack. Unlike the rules they read no context: their owner means them.
import type { ReviewPolicy } from '#schemas/review-policy';
import type { FieldText } from '../../note/fields.ts';
import { t } from '../../system/message.ts';
import type { Finding } from '../finding.ts';
import { foldPhrases } from '../phrases.ts';
import { compilePatterns, type Pattern } from '../policy/patterns.ts';
import { wordsAt } from '../quote.ts';
import { fold, type Folded } from '../text/fold.ts';
import type { Span } from '../text/span.ts';

type Kind = Pick<Finding, 'id' | 'severity' | 'message' | 'fix' | 'hard_block' | 'pack'>;

/** One phrase or pattern. It returns where it stands in the text as written. */
export interface Entry {
  kind: Kind;
  find(written: string, folded: Folded): Span | undefined;
}

const REWORD = t('删掉它，或换一种如实的说法。', 'Remove it, or say the plain truth another way.');

const HARD_BLOCK: Kind = {
  id: 'hard_block_phrases',
  severity: 'high',
  hard_block: true,
  message: t('这是策略禁止的说法。', 'The policy forbids this phrase.'),
  fix: t('删掉它。', 'Remove it.'),
};

const HIGH_RISK: Kind = {
  id: 'high_risk_pattern',
  severity: 'high',
  message: t('策略把这种说法列为高风险。', 'The policy lists this wording as high risk.'),
  fix: REWORD,
};

const MEDIUM_RISK: Kind = {
  id: 'medium_risk_keywords',
  severity: 'medium',
  message: t('策略把这个词列为可疑用语。', 'The policy lists this word as doubtful.'),
  fix: REWORD,
};

export const LIST_IDS = [HARD_BLOCK.id, HIGH_RISK.id, MEDIUM_RISK.id];

function phraseEntry(kind: Kind, phrase: string): Entry {
  return {
    kind,
    find(_written, folded) {
      const start = folded.text.indexOf(phrase);
      return start < 0 ? undefined : folded.sourceSpan(start, start + phrase.length);
    },
  };
}

/** A pattern cannot be folded, so it is tried on both forms of the text. */
function patternEntry(kind: Kind, pattern: Pattern): Entry {
  return {
    kind,
    find(written, folded) {
      const plain = pattern(written);
      if (plain || folded.text === written) return plain;
      const disguised = pattern(folded.text);
      return disguised && folded.sourceSpan(disguised.start, disguised.end);
    },
  };
}

/** A pack comes from a stranger, so its patterns must run in linear time. */
export async function compileLists(lists: ReviewPolicy['text'], pack?: string): Promise<Entry[]> {
  const from = (kind: Kind) => (pack ? { ...kind, pack } : kind);
  const key = `text.high_risk_patterns${pack ? ` (${pack})` : ''}`;
  const patterns = await compilePatterns(lists.high_risk_patterns, key, { linearOnly: !!pack });
  return [
    ...foldPhrases(lists.hard_block_phrases).map((text) => phraseEntry(from(HARD_BLOCK), text)),
    ...patterns.map((pattern) => patternEntry(from(HIGH_RISK), pattern)),
    ...foldPhrases(lists.medium_risk_keywords).map((text) => phraseEntry(from(MEDIUM_RISK), text)),
  ];
}

/** Each entry is reported once in each field. */
export function listFindings(entries: Entry[], texts: FieldText[]): Finding[] {
  if (entries.length === 0) return [];
  return texts.flatMap((given) => {
    const folded = fold(given.text);
    return entries.flatMap(({ kind, find }) => {
      const span = find(given.text, folded);
      return span ? { ...kind, ...wordsAt(given, span) } : [];
    });
  });
}
