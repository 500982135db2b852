import { splitRepeats } from '../../note/fields.ts';
import { MOST_TOPICS, topicKey, wantedTopics } from '../../note/topics.ts';
import { t } from '../../system/message.ts';
import type { FormCheck, Problem, TopicList } from '../form/check.ts';
import { asHashtags, topicsIn } from '../form/topic-lists.ts';
import { clip, wordsAt } from '../quote.ts';

function leftOut(names: string[]): Problem {
  return {
    field: 'post.tags',
    quote: clip(names.join(' ')),
    severity: 'warning',
    message: t(
      `一篇笔记最多带 ${MOST_TOPICS} 个话题，这些不会带上。`,
      `A note takes ${MOST_TOPICS} topics, so these will be left out.`,
    ),
    fix: t('删掉不那么要紧的话题。', 'Remove the topics that matter least.'),
  };
}

export const topicsOk = (list: TopicList): FormCheck => ({
  id: `${list}_ok`,
  run({ note, policy }) {
    const { min_count: fewest, max_count: most } = policy[list];
    const topics = topicsIn(note, list);
    const count = topics.length;
    const { repeats } = splitRepeats(topics, topicKey);
    const problems: Problem[] = repeats.map((topic) => ({
      ...wordsAt(topic),
      message: t('这个话题重复了。', 'This topic is listed twice.'),
      fix: t('删掉一个，或换成别的话题。', 'Remove it, or use another.'),
    }));
    // Tags come last, so they are the ones that lose their place.
    const beyond = list === 'tags' ? wantedTopics(note).slice(MOST_TOPICS) : [];
    if (count < fewest || count > most) {
      problems.unshift({
        field: `post.${list}`,
        quote: clip(asHashtags(topics).join(' ')),
        message: t(
          `有 ${count} 个话题，应为 ${fewest} 到 ${most} 个。`,
          `There are ${count} topics, and there must be ${fewest} to ${most}.`,
        ),
        fix:
          count > most
            ? t(`删掉 ${count - most} 个。`, `Remove ${count - most}.`)
            : t(
                `再从 xhs-skill topics list 里选 ${fewest - count} 个。`,
                `Pick ${fewest - count} more from xhs-skill topics list.`,
              ),
      });
    } else if (beyond.length > 0) {
      problems.push(leftOut(beyond));
    }
    return {
      value: {
        count,
        min_count: fewest,
        max_count: most,
        duplicate_count: repeats.length,
        [list]: asHashtags(topics),
      },
      problems,
    };
  },
});
