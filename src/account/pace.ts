// The pace as arithmetic on the times of posts.
import { type PacePolicy, validate } from '#schemas/pace-policy';
import { loadPolicy } from '../gate/policy/layers.ts';
import { DAY, MINUTE } from '../system/time.ts';

export type Pace = Omit<PacePolicy, 'version'>;

/** The schema bounds both figures, so a policy can only tighten the pace. */
export function loadPace(): Pace {
  const { version, ...pace } = loadPolicy('pace_policy', validate);
  return pace;
}

/** Looks both ways, because a scheduled post lies ahead. `times` are in order. */
function fits(times: number[], time: number, pace: Pace): boolean {
  if (times.some((other) => Math.abs(other - time) < pace.min_gap_minutes * MINUTE)) return false;
  return times.every((first, index) => {
    const last = times[index + pace.max_posts_per_24h - 1];
    return last === undefined || Math.max(last, time) - Math.min(first, time) >= DAY;
  });
}

/** The first moment from `wanted` on at which one more post keeps the pace. */
export function earliestSlot(times: number[], wanted: number, pace: Pace): number {
  const gap = pace.min_gap_minutes * MINUTE;
  const near = times.filter((time) => time > wanted - Math.max(DAY, gap));
  // Room only ever opens when a gap ends or a post leaves the day.
  const openings = near.flatMap((time) => [time + gap, time + DAY]).filter((at) => at > wanted);
  const candidates = [wanted, ...openings.sort((first, second) => first - second)];
  return candidates.find((time) => fits(near, time, pace)) ?? Infinity;
}
