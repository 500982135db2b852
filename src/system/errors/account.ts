import { t } from '../message.ts';
import { defineErrors, EXIT } from './error.ts';

export const accountErrors = defineErrors({
  POST_TIME_IMPOSSIBLE: (given: string, now: string) => ({
    message: t(
      `${given} 不可能是发布时间；现在是北京时间 ${now}。`,
      `${given} cannot be the time of a post; it is now ${now} in Beijing.`,
    ),
    hint: t(
      '请检查日期和时区。在别处定时、14 天内发出的笔记要加 --scheduled',
      'Check the date and the zone. For a note scheduled elsewhere, up to 14 days ahead, add --scheduled',
    ),
  }),
  LEDGER_NOT_UTF8: (path: string) => ({
    message: t(
      `${path} 被另存成了 UTF-16，里面的记录读不出来。`,
      `${path} has been saved as UTF-16, so its entries cannot be read.`,
    ),
    hint: t(
      '把它存回 UTF-8。不要删除：它用来防止重复发布。',
      'Save it as UTF-8 again. Do not delete it: it is what stops a double post.',
    ),
  }),
  TICKET_UNKNOWN: (id: string) => ({
    message: t(`没有编号为 ${id} 的复核单。`, `There is no ticket ${id}.`),
    hint: t(
      '用 xhs-skill queue list 查看编号。被拦截的笔记没有复核单，也不能批准，只能修改。',
      'See the ids with: xhs-skill queue list. A blocked note has no ticket and cannot be approved; change it.',
    ),
    exitCode: EXIT.refused,
  }),
  REASON_MISSING: () => ({
    message: t('理由是空的。', 'The reason is empty.'),
    hint: t('用 --reason 写下创作者自己的理由。', "Give the creator's own words with --reason."),
    exitCode: EXIT.refused,
  }),
});
