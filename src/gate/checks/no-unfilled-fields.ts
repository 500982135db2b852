import { allTexts, type FieldText } from '../../note/fields.ts';
import { t } from '../../system/message.ts';
import type { FormCheck, Problem } from '../form/check.ts';
import { spanOf, wordsAt } from '../quote.ts';

/** A name must open it, which tells it from a face such as `{{(>_<)}}`. */
const UNFILLED = /[{｛]{2}\s*[\w\u3400-\u9FFF][^{}｛｝]*[}｝]{2}/g;

export function unfilledProblems(texts: FieldText[]): Problem[] {
  return texts.flatMap((given) =>
    [...given.text.matchAll(UNFILLED)].map((match) => ({
      ...wordsAt(given, spanOf(match)),
      message: t('模板里的这一处还没填。', 'This part of the template is not filled in.'),
      fix: t('写上真实的内容，或删掉它。', 'Write what is true, or remove it.'),
    })),
  );
}

export const noUnfilledFields: FormCheck = {
  id: 'no_unfilled_fields',
  run({ note }) {
    const problems = unfilledProblems(allTexts(note));
    return { value: { fields: [...new Set(problems.map(({ field }) => field))] }, problems };
  },
};
