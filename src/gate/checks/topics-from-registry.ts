import { nearestTopics } from '../../note/topic-pool/nearest.ts';
import { topicKey } from '../../note/topics.ts';
import { t } from '../../system/message.ts';
import { type FormCheck, MOST_PROBLEMS, type TopicList } from '../form/check.ts';
import { poolFigures, type PoolState } from '../form/pool-state.ts';
import { asHashtags, topicsIn } from '../form/topic-lists.ts';
import { wordsAt } from '../quote.ts';

const LOOK_IT_UP = t(
  '在站内话题选择器里确认它存在，再用 xhs-skill topics add 记下。',
  "Find it in the site's topic picker, then record it with xhs-skill topics add.",
);

function advice(name: string, pool: PoolState) {
  if (pool.file?.topics.some((topic) => topicKey(topic.name) === topicKey(name))) {
    const message = t('这个话题在话题池里已过期。', 'This topic has lapsed in the pool.');
    return { message, fix: LOOK_IT_UP };
  }
  const message = t('话题池里没有这个话题。', 'This topic is not in the pool.');
  const nearest = nearestTopics(name, pool.freshNames).map((known) => `#${known}`);
  if (nearest.length === 0) return { message, fix: LOOK_IT_UP };
  const choices = nearest.join(' ');
  return {
    message,
    fix: t(`换成相近的真实话题：${choices}`, `Use a real one like it: ${choices}`),
  };
}

export const topicsFromRegistry = (list: TopicList): FormCheck => ({
  id: `${list}_from_registry`,
  skip: ({ allowUnverifiedTags }) =>
    allowUnverifiedTags
      ? t('已由 --allow-unverified-tags 跳过。', 'Waived by --allow-unverified-tags.')
      : undefined,
  run({ note, pool, policy }) {
    const known = new Set(pool.freshNames.map(topicKey));
    const unknown = topicsIn(note, list).filter(({ text }) => !known.has(topicKey(text)));
    // With no fresh pool every topic is unknown, and tag_registry_meta_ok says why, once.
    const worthNaming = pool.isFresh ? unknown.slice(0, MOST_PROBLEMS) : [];
    return {
      value: {
        allow_unverified_tags: false,
        ...poolFigures({ pool, policy }),
        [`unverified_${list}`]: asHashtags(unknown),
      },
      problems: worthNaming.map((topic) => ({ ...wordsAt(topic), ...advice(topic.text, pool) })),
      failsToo: !pool.isFresh,
    };
  },
});
