import type { VerifyPolicy } from '#schemas/verify-policy';
import { t } from '../../system/message.ts';
import { beijingMinute, DAY, HOUR, MINUTE, parseTime } from '../../system/time.ts';
import type { FormCheck, Problem } from '../form/check.ts';
import { wordsAt } from '../quote.ts';

/** The minute that `schedule_at` names. A day with no time of day names none. */
export function scheduledTime(scheduleAt: string): number | undefined {
  const time = /[T 日]\d{1,2}[:时]/i.test(scheduleAt) ? parseTime(scheduleAt) : undefined;
  return time === undefined ? undefined : Math.floor(time / MINUTE) * MINUTE;
}

/** The site does not refuse a time outside its window. It quietly takes another. */
function scheduleProblem(
  scheduleAt: string,
  now: number,
  { min_hours_ahead: hours, max_days_ahead: days }: VerifyPolicy['schedule'],
): Problem | undefined {
  const time = scheduledTime(scheduleAt);
  const [earliest, latest] = [now + hours * HOUR, now + days * DAY];
  if (time !== undefined && time >= earliest && time <= latest) return undefined;
  const [from, to] = [beijingMinute(earliest + MINUTE), beijingMinute(latest)];
  return {
    ...wordsAt({ field: 'post.schedule_at', text: scheduleAt }),
    message:
      time === undefined
        ? t('这不是一个带时分的真实时间。', 'This is not a real date with a time of day.')
        : t(
            `定时发布只能在 ${hours} 小时后到 ${days} 天内。`,
            `A note can be scheduled from ${hours} h to ${days} days ahead.`,
          ),
    fix: t(
      `写一个 ${from} 到 ${to} 之间的北京时间。`,
      `Give a Beijing time from ${from} to ${to}.`,
    ),
  };
}

export const scheduleOk: FormCheck = {
  id: 'schedule_ok',
  run({ note: { scheduleAt }, now, policy }) {
    const problem = scheduleAt && scheduleProblem(scheduleAt, now, policy.schedule);
    return { value: scheduleAt ?? null, problems: problem ? [problem] : [] };
  },
};
