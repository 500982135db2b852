// The only way to add to a ledger: decide and write under one lock.
import { closeSync, fsyncSync, openSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { withLock } from '../system/lock.ts';
import { homePath } from '../system/paths.ts';
import { ensureFolder, PRIVATE_FILE, writeFailure } from '../system/write-file.ts';
import { ledgerPath, readLedger } from './ledger.ts';
import { takeTurn, type Turn } from './turn.ts';

function appendDurably(path: string, text: string): void {
  ensureFolder(dirname(path));
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'a', PRIVATE_FILE);
    writeFileSync(descriptor, text);
    fsyncSync(descriptor);
  } catch (error) {
    throw writeFailure(path, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** One lock serves all accounts, because binding a name looks into the other ledgers. */
export function changeAccount<Result>(
  account: string,
  now: number,
  decide: (turn: Turn) => Result | Promise<Result>,
): Promise<Result> {
  const append = (text: string) => appendDurably(ledgerPath(account), text);
  return withLock(homePath('accounts'), () =>
    decide(takeTurn(account, readLedger(account), now, append)),
  );
}
