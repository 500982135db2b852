import { existsSync, readdirSync } from 'node:fs';
import { MB } from '../../system/bytes.ts';
import { DEFAULT_ACCOUNT, homePath } from '../../system/paths.ts';
import { isFile } from '../../system/programs.ts';
import { readText } from '../../system/read-file.ts';
import { driverCalls } from './driver-calls.ts';
import type { SimpleCommand } from './shell-words.ts';

/** A route that cannot match the site's publish request belongs to some other work. */
const MAY_BE_THE_LATCH = /note|web_api|xiaohongshu|rednote|^[*-]*$|^--|[$\x60]/;
const UNROUTE_IN_BATCH = /network\W{1,8}unroute/;

function batchFileLifts(file: string): boolean {
  try {
    return isFile(file) && UNROUTE_IN_BATCH.test(readText(file, MB));
  } catch {
    // Not text, or far too large: the driver could not run it as a batch either.
    return false;
  }
}

export function liftsLatch(line: string, commands: SimpleCommand[]): boolean {
  return driverCalls(commands).some(({ command, args }) => {
    if (args[0] === 'network' && args[1] === 'unroute') return MAY_BE_THE_LATCH.test(args[2] ?? '');
    if (args[0] !== 'batch') return false;
    const feeders = commands.filter(({ pipedTo }) => pipedTo === command);
    const files = [...command.reads, ...feeders.flatMap(({ words }) => words.slice(1))];
    return UNROUTE_IN_BATCH.test(line) || files.some(batchFileLifts);
  });
}

/**
 * A hook cannot tell whose browser a call reaches, unless the call loads one account's settings.
 * So some account must be cleared, and no other may have a form waiting in its browser.
 */
export async function isClearedToLift(line: string, now: number): Promise<boolean> {
  const { latchMayLift, openRun } = await import('../../account/open-run.ts');
  const settings = /xhs-env(?:-([^\s./\\]+))?\.(?:sh|ps1)/.exec(line);
  if (settings) return latchMayLift(settings[1] ?? DEFAULT_ACCOUNT, now);

  const folder = homePath('accounts');
  const entries = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
  const inBrowser = entries
    .filter((entry) => entry.isDirectory() && openRun(entry.name)?.by === 'agent')
    .map(({ name }) => name);
  return inBrowser.length > 0 && inBrowser.every((account) => latchMayLift(account, now));
}
