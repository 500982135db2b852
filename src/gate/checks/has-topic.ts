import { characterCount } from '../../note/counting.ts';
import { t } from '../../system/message.ts';
import type { FormCheck } from '../form/check.ts';
import { openingOf } from '../quote.ts';

export const hasTopic: FormCheck = {
  id: 'has_topic',
  run({ note: { topic }, policy }) {
    const least = policy.topic.min_len;
    const tooShort = {
      ...openingOf('topic', topic),
      message: t(`选题至少要 ${least} 个字。`, `The topic needs at least ${least} characters.`),
      fix: t('在 topic 里用一句话写明这篇笔记讲什么。', 'Say in topic what the note is about.'),
    };
    return { value: topic || null, problems: characterCount(topic) < least ? [tooShort] : [] };
  },
};
