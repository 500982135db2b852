// Three tries at one failure are enough. More is guessing, on somebody's real account.
import type { Round, SiteRepairs } from '#schemas/site-repairs';
import { beijingIso, DAY } from '../../system/time.ts';

const MOST_ROUNDS = 3;

function recentRounds({ rounds }: SiteRepairs, now: number): Round[] {
  return rounds.filter(({ at }) => now - Date.parse(at) < DAY);
}

export function roundsLeft(stored: SiteRepairs, entries: string[], now: number): number {
  const recent = recentRounds(stored, now);
  const used = entries.map((entry) => recent.filter((round) => round.entry === entry).length);
  return Math.max(0, MOST_ROUNDS - Math.max(0, ...used));
}

export function withRound(stored: SiteRepairs, entries: string[], now: number): SiteRepairs {
  const added = entries.map((entry) => ({ entry, at: beijingIso(now) }));
  return { ...stored, rounds: [...recentRounds(stored, now), ...added] };
}
