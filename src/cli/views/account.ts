import { onAccount } from '../../account/on-account.ts';
import { loadPace } from '../../account/pace.ts';
import { type Post, postsOf } from '../../account/posts.ts';
import { STAGE_WORDS } from '../../account/stage-words.ts';
import { describePace, holdFindings, minuteFrom, standingOf } from '../../account/standing.ts';
import type { AccountState } from '../../account/state.ts';
import { concat, type Message, t } from '../../system/message.ts';
import { beijingIso, beijingMinute } from '../../system/time.ts';
import type { Line, Outcome } from '../frame/command.ts';
import { nextStep } from '../frame/print.ts';

const ORIGIN_WORDS: Record<Post['origin'], Message> = {
  agent: t('代发', 'by agent'),
  hand: t('手动', 'by hand'),
  recorded: t('别处发布', 'posted elsewhere'),
  seen: t('见于笔记管理', 'seen in the note manager'),
  damaged: t('损坏的记录，按一篇计', 'a damaged line, counted as a post'),
};

/** Rounded up to the second, so that the printed time is never too early. */
function isoFrom(time: number, now: number): string {
  return beijingIso(time > now ? Math.ceil(time / 1000) * 1000 : time);
}

function nextFor(state: AccountState, nextAllowedAt: number, now: number): Message {
  const [hold] = holdFindings(state, now);
  if (hold) return hold.fix;
  if (state.lastRun?.isOpen) {
    return t(
      '有一次发布还没结束：xhs-skill publish status',
      'A run is open: xhs-skill publish status',
    );
  }
  if (nextAllowedAt > now) {
    const time = minuteFrom(nextAllowedAt);
    return t(`${time}（北京时间）起可以再发。`, `You may post again from ${time} Beijing time.`);
  }
  const command = `xhs-skill publish begin NOTE${state.riskAcceptedAt ? '' : ' --by hand'}`;
  return t(`现在可以发：${command}`, `You may post now: ${command}`);
}

/** `news` says what the command has just done. */
export function statusOutcome(state: AccountState, now: number, ...news: Line[]): Outcome {
  const pace = loadPace();
  const { postsLast24h, scheduledAhead, nextAllowedAt } = standingOf(state, pace, now);
  const next = onAccount(state.name, nextFor(state, nextAllowedAt ?? Infinity, now));
  const json = {
    ok: true,
    account: state.name,
    site_account: state.siteName ?? null,
    posts_last_24h: postsLast24h,
    posts_scheduled: scheduledAhead,
    may_post_now: nextAllowedAt === now,
    next_allowed_at: nextAllowedAt === undefined ? null : isoFrom(nextAllowedAt, now),
    pace,
    paused: state.paused !== undefined,
    pause_reason: state.paused?.reason ?? null,
    resting_until: state.restUntil > now ? isoFrom(state.restUntil, now) : null,
    risk_accepted: state.riskAcceptedAt !== undefined,
    open_run_id: state.lastRun?.isOpen ? state.lastRun.id : null,
    damaged_lines: state.damaged.length,
    next,
  };
  const rule = describePace(pace);
  const lines = [
    ...news,
    t(
      `账号 ${state.name}：24 小时内计入 ${postsLast24h} 篇（含没有发成的尝试），定时待发 ${scheduledAhead} 篇（${rule.zh}）。`,
      `Account ${state.name}: ${postsLast24h} posted or attempted in the last 24 hours, ${scheduledAhead} scheduled (${rule.en}).`,
    ),
    json.risk_accepted
      ? t(
          '创作者已知晓并接受代发的风险。',
          'The creator has accepted the risk of an agent posting.',
        )
      : t(
          '创作者尚未接受代发的风险。',
          'The creator has not accepted the risk of an agent posting.',
        ),
    ...holdFindings(state, now).map(({ message }) => message),
  ];
  if (json.damaged_lines > 0) {
    lines.push(
      t(
        `台账里有 ${json.damaged_lines} 行损坏，每行按当时发过一篇计。`,
        `Damaged lines in the ledger: ${json.damaged_lines}. Each counts as a post at its time.`,
      ),
    );
  }
  return { json, lines: [...lines, nextStep(next)] };
}

function historyLine({ at, origin, title, noteId, run }: Post): Line {
  const how = run
    ? concat(ORIGIN_WORDS[origin], t('，', ', '), STAGE_WORDS[run.stage])
    : ORIGIN_WORDS[origin];
  const what = [title, noteId].filter(Boolean).map((text) => `  ${text}`);
  return concat(beijingMinute(at), '  [', how, ']', ...what);
}

export function historyOutcome(state: AccountState, limit: number): Outcome {
  const all = postsOf(state);
  const shown = all.slice(-limit).reverse();
  const posts = shown.map(({ at, origin, title, noteId, run }) => ({
    at: beijingIso(at),
    origin,
    title: title ?? null,
    note_id: noteId ?? null,
    run_id: run?.id ?? null,
    stage: run?.stage ?? null,
  }));
  const count = t(
    `共 ${all.length} 篇，列出最近 ${shown.length} 篇（北京时间）。`,
    `Posts: ${all.length}. The latest ${shown.length}, in Beijing time.`,
  );
  return {
    json: { ok: true, account: state.name, total: all.length, posts },
    lines: [count, ...shown.map(historyLine), nextStep('xhs-skill account status')],
  };
}
