import { t } from '../../system/message.ts';
import type { FormCheck } from '../form/check.ts';
import { spanOf, wordsAt } from '../quote.ts';

/** Not in `y/n`, `1/n` or `/news`. */
const SLASH_N = /(?:\/n){2,}(?![a-z])|(?<!\b[A-Za-z]|\d)\/n(?![a-z])/g;

export const bodyNewlineNormalized: FormCheck = {
  id: 'body_newline_normalized',
  run({ note }) {
    const problems = [...note.body.matchAll(SLASH_N)].map((match) => ({
      ...wordsAt({ field: 'post.body', text: note.body }, spanOf(match)),
      message: t(
        '“/n”不是换行，会原样发出去。',
        '"/n" is no line break, and would be posted as it is.',
      ),
      fix: t('换成真正的换行（在 JSON 里写 \\n）。', 'Use a real line break (\\n in JSON).'),
    }));
    return {
      value: {
        has_literal_backslash_n: note.hadEscapedLineBreaks ?? false,
        has_slash_n_token: problems.length > 0,
      },
      problems,
    };
  },
};
