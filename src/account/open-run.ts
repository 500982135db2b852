// What the guard and the doctor ask. It loads no lock and no library.
import { awaitsPress, type Run } from './run.ts';
import { readAccount } from './state.ts';

export function openRun(account: string): Run | undefined {
  const { lastRun } = readAccount(account);
  return lastRun?.isOpen ? lastRun : undefined;
}

/** The latch comes off only for the one press that was cleared. */
export function latchMayLift(account: string, now: number): boolean {
  const run = openRun(account);
  return run !== undefined && awaitsPress(run, now);
}
