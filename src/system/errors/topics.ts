import { t } from '../message.ts';
import { defineErrors } from './error.ts';

export const topicErrors = defineErrors({
  NO_TOPICS_GIVEN: () => ({
    message: t('没有读到任何话题。', 'No topic was found in what was given.'),
    hint: t(
      '请给出话题选择器的读数、每行一个话题的文件，或直接写话题名（# 可省略；写 # 时要加引号）。',
      'Give a reading of the picker, a file with a topic on each line, or names (leave # out, or quote it).',
    ),
  }),
  POOL_OF_OTHER_PLATFORM: (path: string, platform: string) => ({
    message: t(`${path} 是 ${platform} 的话题池。`, `${path} is a pool of ${platform}'s topics.`),
    hint: t('请用 --tag-registry 另选一个文件。', 'Choose another file with --tag-registry.'),
  }),
});
