// The only way to add to a ledger: decide and write under one lock.
import { closeSync, fsyncSync, openSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { LedgerEntry } from '#schemas/ledger-entry';
import { homePath } from '../system/paths.ts';
import { withLock } from '../system/lock.ts';
import { ensureFolder, PRIVATE_FILE, writeFailure } from '../system/write-file.ts';
import { LEDGER_VERSION, ledgerPath, readLedger } from './ledger.ts';
import { type AccountState, applyLine, foldLedger } from './state.ts';

type Unstamped<Entry> = Entry extends unknown ? Omit<Entry, 'v' | 'at'> : never;
export type NewEntry = Unstamped<LedgerEntry>;

/** Puts entries on the disk, in order, and brings the state up to date. */
export type Recorder = (...entries: NewEntry[]) => void;

/** `at` comes last: it is the one field that a torn line can do without. */
function stamp(entry: NewEntry, at: number): LedgerEntry {
  return { v: LEDGER_VERSION, ...entry, at };
}

function toLine(entry: LedgerEntry): string {
  return `${JSON.stringify(entry)}\n`;
}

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
  decide: (state: AccountState, record: Recorder) => Result | Promise<Result>,
): Promise<Result> {
  return withLock(homePath('accounts'), () => {
    const ledger = readLedger(account);
    const state = foldLedger(account, ledger);
    const last = ledger.lines.at(-1);
    // Without its own date, a torn line would count as a post made at the next write.
    let mending = ledger.endsWithLineBreak ? '' : '\n';
    if (last?.type === 'damage') mending += toLine(stamp({ type: 'torn' }, last.at));

    return decide(state, (...entries) => {
      if (entries.length === 0) return;
      const stamped = entries.map((entry) => stamp(entry, now));
      appendDurably(ledgerPath(account), mending + stamped.map(toLine).join(''));
      mending = '';
      for (const entry of stamped) applyLine(state, entry);
    });
  });
}
