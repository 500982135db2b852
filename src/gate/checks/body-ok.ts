import { bodyLength, characterCount } from '../../note/counting.ts';
import { topicsOf } from '../../note/topics.ts';
import { t } from '../../system/message.ts';
import type { FormCheck, Problem } from '../form/check.ts';
import { openingOf } from '../quote.ts';

export const bodyOk: FormCheck = {
  id: 'body_ok',
  run({ note, policy }) {
    const { body_min_len: least, body_max_len: most } = policy.post;
    const length = characterCount(note.body);
    const counted = bodyLength(note.body, topicsOf(note));
    const forTopics = counted - bodyLength(note.body);
    const place = openingOf('post.body', note.body);
    const problems: Problem[] = [];
    if (length < least) {
      problems.push({
        ...place,
        message: t(
          `正文有 ${length} 个字，至少要 ${least} 个。`,
          `The body has ${length} characters, and needs at least ${least}.`,
        ),
        fix: t(
          `再写 ${least - length} 个字：你做了什么，结果怎样。`,
          `Write ${least - length} more: what you did, and how it went.`,
        ),
      });
    }
    if (counted > most) {
      problems.push({
        ...place,
        message: t(
          `正文连同话题有 ${counted} 字（话题占 ${forTopics}），上限是 ${most}。`,
          `The body counts ${counted} with its topics (${forTopics} of that), and the site takes ${most}.`,
        ),
        fix: t(
          `删掉 ${counted - most} 个字，或用 xhs-skill cards 把长文做成图片。`,
          `Cut ${counted - most}, or put the long text on pictures with xhs-skill cards.`,
        ),
      });
    }
    const value = { length, min_len: least, length_with_topics: counted, max_len: most };
    return { value, problems };
  },
};
