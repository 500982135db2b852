// Spares folding a long ledger at every command. It is only a cache: it is believed only while the
// ledger starts with the very bytes that it was folded from, and can be deleted at any time.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { accountPath } from '../system/paths.ts';
import { asciiJson } from '../system/shell.ts';
import { skillVersion } from '../system/version.ts';
import type { Run } from './run.ts';
import type { AccountState, Sighting, Ticket } from './state.ts';

export interface Checkpoint {
  state: AccountState;
  /** How much of the ledger it stands for. */
  bytes: number;
}

export function checkpointPath(account: string): string {
  return accountPath(account, 'ledger-checkpoint.jsonl');
}

/** Another release may fold the same entries otherwise, so its version is part of the digest. */
function digestOf(folded: Buffer, stateLine: Buffer | string): string {
  return createHash('sha256').update(skillVersion()).update(folded).update(stateLine).digest('hex');
}

/** Each map is stored as its values, which hold their own keys. */
type StoredState = Omit<AccountState, 'runs' | 'tickets' | 'sightings' | 'lastRun'> & {
  runs: Run[];
  tickets: Ticket[];
  sightings: Sighting[];
};

function mapBy<Value>(values: Value[], keyOf: (value: Value) => string): Map<string, Value> {
  const map = new Map<string, Value>();
  values.forEach((value) => map.set(keyOf(value), value));
  return map;
}

/** Two lines, in ASCII, which is read many times faster than Chinese in UTF-8. */
export function checkpointText(state: AccountState, folded: Buffer): string {
  const { lastRun, ...kept } = state;
  const stored: StoredState = {
    ...kept,
    runs: [...state.runs.values()],
    tickets: [...state.tickets.values()],
    sightings: [...state.sightings.values()],
  };
  const stateLine = `${asciiJson(stored)}\n`;
  const header = { version: 1, bytes: folded.length, digest: digestOf(folded, stateLine) };
  return `${JSON.stringify(header)}\n${stateLine}`;
}

export function readCheckpoint(account: string, ledger: Buffer): Checkpoint | undefined {
  try {
    const content = readFileSync(checkpointPath(account));
    const headerEnd = content.indexOf('\n') + 1;
    const { bytes, digest } = JSON.parse(content.toString('latin1', 0, headerEnd));
    const stateLine = content.subarray(headerEnd);
    if (digest !== digestOf(ledger.subarray(0, bytes), stateLine)) return undefined;
    const stored: StoredState = JSON.parse(stateLine.toString('latin1'));
    const state = {
      ...stored,
      name: account,
      runs: mapBy(stored.runs, (run) => run.id),
      lastRun: stored.runs.at(-1),
      tickets: mapBy(stored.tickets, (ticket) => ticket.hash),
      sightings: mapBy(stored.sightings, (sighting) => sighting.noteId),
    };
    return { bytes, state };
  } catch {
    // Missing or unreadable: the ledger itself has it all.
    return undefined;
  }
}
