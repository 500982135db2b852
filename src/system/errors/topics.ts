import { t } from '../message.ts';
import { defineErrors } from './error.ts';

export const topicErrors = defineErrors({
  TOPIC_POOL_TOO_NEW: (path: string, version: number) => ({
    message: t(
      `话题池 ${path} 是更新版本（格式 ${version}）写的。`,
      `The topic pool ${path} was written by a newer release (format ${version}).`,
    ),
    hint: t('请升级 xhs-skill。', 'Update xhs-skill.'),
  }),
});
