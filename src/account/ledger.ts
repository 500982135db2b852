// Reads an account's ledger: one JSON entry a line, only ever added to.
import { readFileSync, statSync } from 'node:fs';
import { type LedgerEntry, validate } from '#schemas/ledger-entry';
import { accountErrors } from '../system/errors/account.ts';
import { systemCode } from '../system/errors/error.ts';
import { fileErrors } from '../system/errors/files.ts';
import { accountPath } from '../system/paths.ts';
import { readFailure } from '../system/read-file.ts';
import { readCheckpoint } from './checkpoint.ts';
import type { AccountState } from './state.ts';

export const LEDGER_VERSION = 1;
const UTF16_MARKS = ['fffe', 'feff'];

/** A line that is no entry. `at` is the latest time at which it can have been written. */
export interface Damage {
  type: 'damage';
  at: number;
  text: string;
}

export interface Ledger {
  /** The state before `lines`, where a checkpoint has spared reading the start. */
  before?: AccountState;
  lines: (LedgerEntry | Damage)[];
  /** False when a write was cut off, so that the next one must start a new line. */
  endsWithLineBreak: boolean;
}

export function ledgerPath(account: string): string {
  return accountPath(account, 'ledger.jsonl');
}

function parseEntry(line: string, path: string): LedgerEntry | undefined {
  let value: { v?: unknown } | null;
  try {
    value = JSON.parse(line);
  } catch {
    return undefined;
  }
  if (typeof value?.v === 'number' && value.v > LEDGER_VERSION) {
    throw fileErrors.FORMAT_TOO_NEW(path);
  }
  return validate(value) ? value : undefined;
}

/** `writtenAt` is the time of the last write, which dates damage at the end. */
export function parseLedger(content: string, writtenAt: number, path: string): Ledger {
  const lines: Ledger['lines'] = [];
  let undated: Damage[] = [];
  for (const text of content.split('\n')) {
    if (text.trim() === '') continue;
    const entry = parseEntry(text, path);
    if (entry) {
      for (const damage of undated) damage.at = Math.max(damage.at, entry.at);
      if (undated.length > 0) undated = [];
      lines.push(entry);
    } else {
      const damage: Damage = { type: 'damage', at: lines.at(-1)?.at ?? 0, text };
      undated.push(damage);
      lines.push(damage);
    }
  }
  for (const damage of undated) damage.at = Math.max(damage.at, writtenAt);
  return { lines, endsWithLineBreak: content === '' || content.endsWith('\n') };
}

export function readLedger(account: string): Ledger & { content: Buffer } {
  const path = ledgerPath(account);
  let content = Buffer.alloc(0);
  let writtenAt = 0;
  try {
    content = readFileSync(path);
    writtenAt = Math.floor(statSync(path).mtimeMs);
  } catch (error) {
    if (systemCode(error) !== 'ENOENT') throw readFailure(path, error);
  }
  // Read as damage, every earlier note would be forgotten.
  if (UTF16_MARKS.includes(content.toString('hex', 0, 2)))
    throw accountErrors.LEDGER_NOT_UTF8(path);
  const checkpoint = readCheckpoint(account, content);
  const rest = content.toString('utf8', checkpoint?.bytes).replace(/^\uFEFF/, '');
  return { ...parseLedger(rest, writtenAt, path), before: checkpoint?.state, content };
}
