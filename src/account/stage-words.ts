import { type Message, t } from '../system/message.ts';
import type { Stage } from './run.ts';

export const STAGE_WORDS: Record<Stage, Message> = {
  begun: t('已开始', 'begun'),
  filled: t('已填好', 'filled'),
  approved: t('已确认', 'approved'),
  cleared: t('已放行', 'cleared'),
  published: t('已发布', 'published'),
  in_review: t('审核中', 'in review'),
  scheduled: t('已定时', 'scheduled'),
  rejected: t('被网站拒绝', 'rejected by the site'),
  mismatch: t('已发出，但内容不符', 'out, but not as written'),
  unknown: t('结果未知', 'outcome unknown'),
  not_sent: t('没有发出', 'not sent'),
  recorded: t('创作者说已发出', "posted, on the creator's word"),
  aborted: t('已放弃', 'aborted'),
};
