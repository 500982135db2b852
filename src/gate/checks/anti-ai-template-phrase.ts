import { t } from '../../system/message.ts';
import type { FormCheck } from '../form/check.ts';
import { foldPhrases, occurrences } from '../phrases.ts';
import { wordsAt } from '../quote.ts';
import type { Span } from '../text/span.ts';

/** These are stock only as an essay's scaffolding. In 最后一天 or 排在最后 they are ordinary. */
const ORDINALS = new Set([
  '首先',
  '其次',
  '再次',
  '再者',
  '然后',
  '接着',
  '最后',
  '第一',
  '第二',
  '第三',
]);
const INSIDE_CLAUSE = /[a-z\u3400-\u9FFF]/;
const PAUSE = /[,:、]/;
const NAMES_A_THING = /[\d一两三几半的]/;

function firstUse(text: string, phrase: string, counts: (span: Span) => boolean): Span[] {
  for (const span of occurrences(text, phrase)) if (counts(span)) return [span];
  return [];
}

/** An ordinal that opens a clause counts if a pause follows it, or another opens a clause too. */
function scaffolding(text: string, ordinals: string[]): Span[] {
  const opensClause = ({ start, end }: Span) =>
    !INSIDE_CLAUSE.test(text.charAt(start - 1)) && !NAMES_A_THING.test(text.charAt(end));
  const openers = ordinals.flatMap((ordinal) => firstUse(text, ordinal, opensClause));
  if (openers.length > 1) return openers;
  const beforePause = (span: Span) => opensClause(span) && PAUSE.test(text.charAt(span.end));
  return ordinals.flatMap((ordinal) => firstUse(text, ordinal, beforePause));
}

export const antiAiTemplatePhrase: FormCheck = {
  id: 'anti_ai_template_phrase',
  run({ note, foldedBody: body, policy }) {
    const phrases = foldPhrases(policy.anti_ai.template_phrases);
    const ordinals = phrases.filter((phrase) => ORDINALS.has(phrase));
    const others = phrases.filter((phrase) => !ORDINALS.has(phrase));
    const spans = [
      ...scaffolding(body.text, ordinals),
      ...others.flatMap((phrase) => firstUse(body.text, phrase, () => true)),
    ];
    const problems = spans.map(({ start, end }) => ({
      ...wordsAt({ field: 'post.body', text: note.body }, body.sourceSpan(start, end)),
      message: t('这是套话。', 'This is stock phrasing.'),
      fix: t('删掉它，直接说你的发现。', 'Drop it, and say what you found.'),
    }));
    return { value: { hit: problems.map(({ quote }) => quote) }, problems };
  },
};
