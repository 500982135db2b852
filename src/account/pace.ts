// The pace as arithmetic on the times of posts.
import { existsSync } from 'node:fs';
import { validate } from '#schemas/pace-policy';
import { readValidJson } from '../system/json.ts';
import { accountPath, homePath } from '../system/paths.ts';
import { DAY, MINUTE } from '../system/time.ts';

export interface Pace {
  maxPostsPer24h: number;
  minGapMinutes: number;
}

export const LOOSEST_PACE: Pace = { maxPostsPer24h: 3, minGapMinutes: 30 };

const POLICY_FILE = 'pace_policy.json';

/** The tightest of the built-in pace, the policy for all accounts and this account's own. */
export function loadPace(account: string): Pace {
  const pace = { ...LOOSEST_PACE };
  for (const path of [homePath(POLICY_FILE), accountPath(account, POLICY_FILE)]) {
    if (!existsSync(path)) continue;
    const policy = readValidJson(path, validate);
    pace.maxPostsPer24h = Math.min(pace.maxPostsPer24h, policy.max_posts_per_24h ?? Infinity);
    pace.minGapMinutes = Math.max(pace.minGapMinutes, policy.min_gap_minutes ?? 0);
  }
  return pace;
}

/** Looks both ways, because a scheduled post lies ahead. `times` are in order. */
function fits(times: number[], time: number, pace: Pace): boolean {
  if (times.some((other) => Math.abs(other - time) < pace.minGapMinutes * MINUTE)) return false;
  return times.every((first, index) => {
    const last = times[index + pace.maxPostsPer24h - 1];
    return last === undefined || Math.max(last, time) - Math.min(first, time) >= DAY;
  });
}

/** The first moment from `wanted` on at which one more post keeps the pace. */
export function earliestSlot(times: number[], wanted: number, pace: Pace): number {
  const gap = pace.minGapMinutes * MINUTE;
  const near = times.filter((time) => time > wanted - Math.max(DAY, gap));
  // Room only ever opens when a gap ends or a post leaves the day.
  const openings = near.flatMap((time) => [time + gap, time + DAY]).filter((at) => at > wanted);
  const candidates = [wanted, ...openings.sort((first, second) => first - second)];
  return candidates.find((time) => fits(near, time, pace)) ?? Infinity;
}
