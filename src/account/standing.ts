// Whether the account may post, and if not, why and until when.
import type { Finding } from '../gate/finding.ts';
import { type Message, t } from '../system/message.ts';
import { beijingMinute, DAY, MINUTE } from '../system/time.ts';
import { earliestSlot, type Pace } from './pace.ts';
import { type Post, postsOf } from './posts.ts';
import type { AccountState } from './state.ts';

export interface Standing {
  postsLast24h: number;
  scheduledAhead: number;
  /** Undefined while the account is paused. */
  nextAllowedAt?: number;
}

/** Rounded up, so that someone who comes back at the printed minute is let through. */
export function minuteFrom(time: number): string {
  return beijingMinute(Math.ceil(time / MINUTE) * MINUTE);
}

export function standingOf(state: AccountState, pace: Pace, now: number): Standing {
  const times = postsOf(state).map(({ at }) => at);
  const recent = times.filter((time) => time > now - DAY);
  const scheduledAhead = recent.filter((time) => time > now).length;
  const from = Math.max(now, state.restUntil);
  return {
    postsLast24h: recent.length - scheduledAhead,
    scheduledAhead,
    nextAllowedAt: state.paused ? undefined : earliestSlot(times, from, pace),
  };
}

function refusal(id: string, message: Message, fix: Message): Finding {
  return { id, severity: 'error', field: 'account', quote: '', message, fix };
}

/** A pause or a rest. They stop updates too. */
export function holdFindings({ paused, restUntil }: AccountState, now: number): Finding[] {
  const findings: Finding[] = [];
  if (paused) {
    const why = paused.reason ? t(`：${paused.reason}`, `: ${paused.reason}`) : t('。', '.');
    const fix = t(
      '告诉创作者。如果是网站的限制，要先申诉，等网站解除。只有创作者确认可以继续后，才运行 xhs-skill account resume',
      'Tell the creator. A restriction must first be lifted by the site, on appeal. Only when they say that all is well, run: xhs-skill account resume',
    );
    const message = t(`账号已暂停${why.zh}`, `The account is paused${why.en}`);
    findings.push(refusal('account_paused', message, fix));
  }
  if (now < restUntil) {
    const until = minuteFrom(restUntil);
    const message = t(
      `账号休息到 ${until}（北京时间）。`,
      `The account rests until ${until} Beijing time.`,
    );
    const fix = t('休息结束后再发。', 'Post after the rest has ended.');
    findings.push(refusal('account_resting', message, fix));
  }
  return findings;
}

export function describePace({ max_posts_per_24h: posts, min_gap_minutes: gap }: Pace): Message {
  return t(
    `任意 24 小时内最多 ${posts} 篇，间隔至少 ${gap} 分钟`,
    `at most ${posts} in any 24 hours, at least ${gap} minutes apart`,
  );
}

export function paceFindings(others: Post[], pace: Pace, goesOutAt: number): Finding[] {
  const times = others.map(({ at }) => at);
  const slot = earliestSlot(times, goesOutAt, pace);
  if (slot === goesOutAt) return [];
  const rule = describePace(pace);
  const message = t(
    `这一篇会超出发布节奏：${rule.zh}。`,
    `This post would break the pace: ${rule.en}.`,
  );
  const fix = t(
    `最早可在 ${minuteFrom(slot)}（北京时间）发出：到时再发，或由创作者决定改为定时发布。`,
    `The earliest time is ${minuteFrom(slot)} Beijing time. Wait, or ask the creator whether to schedule it.`,
  );
  return [refusal('pace', message, fix)];
}
