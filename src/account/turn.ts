// One command's turn at a ledger: the state that it decides on, and the way to add entries.
import type { LedgerEntry } from '#schemas/ledger-entry';
import { type Ledger, LEDGER_VERSION } from './ledger.ts';
import { type AccountState, applyLine, foldLedger } from './state.ts';

type Unstamped<Entry> = Entry extends unknown ? Omit<Entry, 'v' | 'at'> : never;
export type NewEntry = Unstamped<LedgerEntry>;

export interface Turn {
  state: AccountState;
  now: number;
  /** Stores entries in order, then brings the state up to date. A kill may keep only the first. */
  record(...entries: NewEntry[]): void;
}

/** `at` comes last: it is the one field that a torn line can do without. */
function stamp(entry: NewEntry, at: number): LedgerEntry {
  return { v: LEDGER_VERSION, ...entry, at };
}

function toLine(entry: LedgerEntry): string {
  return `${JSON.stringify(entry)}\n`;
}

export function takeTurn(
  account: string,
  ledger: Ledger,
  now: number,
  append: (text: string) => void,
): Turn {
  const state = foldLedger(account, ledger);
  const last = ledger.lines.at(-1);
  let mending = ledger.endsWithLineBreak ? '' : '\n';
  // Without its own date, a torn line would count as a post made at the next write.
  if (last?.type === 'damage') mending += toLine(stamp({ type: 'torn' }, last.at));

  function record(...entries: NewEntry[]): void {
    if (entries.length === 0) return;
    const stamped = entries.map((entry) => stamp(entry, now));
    append(mending + stamped.map(toLine).join(''));
    mending = '';
    for (const entry of stamped) applyLine(state, entry);
  }
  return { state, now, record };
}
