import { MB } from '../../system/bytes.ts';
import { DEFAULT_ACCOUNT } from '../../system/paths.ts';
import { isFile } from '../../system/programs.ts';
import { readText } from '../../system/read-file.ts';
import { driverCalls } from './driver-calls.ts';
import type { SimpleCommand } from './shell-words.ts';

/** A route that cannot match the site's publish request belongs to some other work. */
const MAY_BE_THE_LATCH = /note|web_api|\bsns\b|xiaohongshu|^[*/-]*$|^--|[$\x60]/;
const UNROUTE_IN_BATCH = /network\W{1,8}unroute/;
const SETTINGS_FILE = /xhs-env(?:-([^\s./\\]{1,32}))?\.(?:sh|ps1)/g;

function batchFileLifts(file: string): boolean {
  try {
    return isFile(file) && UNROUTE_IN_BATCH.test(readText(file, MB));
  } catch {
    // Not text, or far too large: the driver could not run it as a batch either.
    return false;
  }
}

function batchLifts(batches: Set<SimpleCommand>, line: string, commands: SimpleCommand[]): boolean {
  const files = commands.flatMap((command) => {
    if (batches.has(command)) return command.reads;
    return command.pipedTo && batches.has(command.pipedTo) ? command.words.slice(1) : [];
  });
  return UNROUTE_IN_BATCH.test(line) || [...new Set(files)].some(batchFileLifts);
}

export function liftsLatch(line: string, commands: SimpleCommand[]): boolean {
  const batches = new Set<SimpleCommand>();
  for (const { command, args } of driverCalls(commands)) {
    const [action, verb, route = ''] = args;
    if (action === 'network' && verb === 'unroute' && MAY_BE_THE_LATCH.test(route)) return true;
    if (action === 'batch') batches.add(command);
  }
  return batches.size > 0 && batchLifts(batches, line, commands);
}

async function accountsInBrowser(): Promise<string[]> {
  const { readAccount, readOtherAccounts } = await import('../../account/state.ts');
  return [readAccount(DEFAULT_ACCOUNT), ...readOtherAccounts(DEFAULT_ACCOUNT)]
    .filter(({ lastRun }) => lastRun?.isOpen && lastRun.by === 'agent')
    .map(({ name }) => name);
}

/**
 * A hook cannot tell whose browser a call reaches, unless the call loads one account's settings.
 * So some account must be cleared, and no other may have a form waiting in its browser.
 */
export async function isClearedToLift(line: string, now: number): Promise<boolean> {
  const { latchMayLift } = await import('../../account/open-run.ts');
  const named = [...line.matchAll(SETTINGS_FILE)].map(([, account]) => account ?? DEFAULT_ACCOUNT);
  const accounts = named.length > 0 ? [...new Set(named)] : await accountsInBrowser();
  return accounts.length > 0 && accounts.every((account) => latchMayLift(account, now));
}
