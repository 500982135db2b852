import { t } from '../../system/message.ts';
import type { FormCheck, TopicList } from '../form/check.ts';
import { asHashtags, topicsIn } from '../form/topic-lists.ts';
import { wordsAt } from '../quote.ts';

export const topicsNotPlaceholder = (list: TopicList): FormCheck => ({
  id: `${list}_not_placeholder`,
  run({ note, fillerPatterns }) {
    const fillers = topicsIn(note, list).filter(({ text }) => {
      const name = text.normalize('NFKC');
      return fillerPatterns[list].some((find) => find(name) ?? find(`#${name}`));
    });
    return {
      value: { hit: asHashtags(fillers) },
      problems: fillers.map((topic) => ({
        ...wordsAt(topic),
        message: t('这是占位词，不是话题。', 'This is a filler, not a topic.'),
        fix: t(
          '从 xhs-skill topics list 里选一个和内容有关的。',
          'Pick one that fits the note from xhs-skill topics list.',
        ),
      })),
    };
  },
});
