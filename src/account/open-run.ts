// What the guard and the doctor ask. It loads no lock and no library.
import { MINUTE } from '../system/time.ts';
import type { Run } from './run.ts';
import { readAccount } from './state.ts';

/** A clearance is for a press made at once; an agent that comes back later may have made it. */
export const CLEARANCE_LASTS = 5 * MINUTE;

export function openRun(account: string): Run | undefined {
  const { lastRun } = readAccount(account);
  return lastRun?.isOpen ? lastRun : undefined;
}

/** The latch stays on while an agent's run is open, but for the minutes after its clearance. */
export function latchMayLift(account: string, now: number): boolean {
  const run = openRun(account);
  if (run === undefined || run.by === 'hand') return true;
  return run.stage === 'cleared' && now - run.stageAt <= CLEARANCE_LASTS;
}
