import { t } from '../system/message.ts';

export const NOTICE_DATE = '2026-03-10';

/** What a creator must have been told before an agent posts for them. */
export const RISK_NOTICE = t(
  `小红书 ${NOTICE_DATE} 的治理公告处罚由 AI 工具代发的账号：偶尔代发会被警告或限流，公开笔记全部由工具代发会被封号。标注 AI 或经本人确认都不是例外。`,
  `Xiaohongshu's notice of ${NOTICE_DATE} penalises accounts that an AI tool posts for: a warning or less reach if it does so now and then, a ban if it posted all the public notes. Labelling or approving a post is no exception.`,
);
