// Spares folding a long ledger at every command. It is only a cache: it is believed only while the
// ledger starts with the very bytes that it was folded from, and can be deleted at any time.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { accountPath } from '../system/paths.ts';
import { asciiJson } from '../system/shell.ts';
import { skillVersion } from '../system/version.ts';
import type { AccountState } from './state.ts';

export interface Checkpoint {
  state: AccountState;
  /** How much of the ledger it stands for. */
  bytes: number;
}

export function checkpointPath(account: string): string {
  return accountPath(account, 'ledger-checkpoint.jsonl');
}

/** Another release may fold the same entries otherwise, so its version is part of the digest. */
function digestOf(folded: Buffer, stateLine: string): string {
  return createHash('sha256').update(skillVersion()).update(folded).update(stateLine).digest('hex');
}

/** Two lines, in ASCII, which is read many times faster than Chinese in UTF-8. */
export function checkpointText(state: AccountState, folded: Buffer): string {
  const { runs, tickets, sightings, lastRun, ...plain } = state;
  const maps = { runs: [...runs], tickets: [...tickets], sightings: [...sightings] };
  const stateLine = asciiJson({ ...plain, ...maps });
  const header = { version: 1, bytes: folded.length, digest: digestOf(folded, stateLine) };
  return `${JSON.stringify(header)}\n${stateLine}\n`;
}

export function readCheckpoint(account: string, ledger: Buffer): Checkpoint | undefined {
  try {
    const [header = '', stateLine = ''] = readFileSync(checkpointPath(account), 'latin1').split(
      '\n',
    );
    const { bytes, digest } = JSON.parse(header);
    if (digest !== digestOf(ledger.subarray(0, bytes), stateLine)) return undefined;
    const { runs, tickets, sightings, ...plain } = JSON.parse(stateLine);
    const maps = { runs: new Map(runs), tickets: new Map(tickets), sightings: new Map(sightings) };
    return { bytes, state: { ...plain, ...maps, name: account, lastRun: runs.at(-1)?.[1] } };
  } catch {
    // Missing or unreadable: the ledger itself has it all.
    return undefined;
  }
}
