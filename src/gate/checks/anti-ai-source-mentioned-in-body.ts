import { t } from '../../system/message.ts';
import type { FormCheck } from '../form/check.ts';
import { mentions } from '../phrases.ts';
import { openingOf } from '../quote.ts';
import { sourceWaiver } from '../source-needs.ts';

export const antiAiSourceMentionedInBody: FormCheck = {
  id: 'anti_ai_source_mentioned_in_body',
  skip: sourceWaiver,
  run({ note, foldedBody }) {
    const { name } = note.source;
    const mentioned = mentions(foldedBody, name);
    const unnamed = {
      ...openingOf('post.body', note.body),
      message: t('正文没有提到来源。', 'The body does not name the source.'),
      fix: t(`写明消息来自“${name}”。`, `Say that it comes from "${name}".`),
    };
    return {
      value: { source_name: name || null, mentioned },
      problems: mentioned || name === '' ? [] : [unnamed],
      failsToo: !mentioned,
    };
  },
};
