// All that is known of an account, folded from its ledger. Nothing else holds state.
import { existsSync, readdirSync } from 'node:fs';
import type { LedgerEntry, TicketFinding } from '#schemas/ledger-entry';
import { homePath } from '../system/paths.ts';
import { DAY } from '../system/time.ts';
import { type Damage, type Ledger, readLedger } from './ledger.ts';
import { advance, giveUp, moveTo, newRun, type Run, type RunEntry } from './run.ts';

export const ADVISED_REST_DAYS = { least: 3, most: 7 };

export interface Ticket {
  hash: string;
  title: string;
  file?: string;
  findings: TicketFinding[];
  filedAt: number;
  state: 'waiting' | 'approved' | 'rejected';
  reason?: string;
}

/** A card in the note manager. */
export interface Sighting {
  noteId: string;
  title: string;
  postAt: number;
  seenAt: number;
}

export interface AccountState {
  name: string;
  riskAcceptedAt?: number;
  /** The nickname of the site account that this name stands for. */
  siteName?: string;
  paused?: { reason: string; since: number };
  restUntil: number;
  /** Oldest first. */
  runs: Map<string, Run>;
  lastRun?: Run;
  /** By the note's hash. */
  tickets: Map<string, Ticket>;
  /** By the note's id. */
  sightings: Map<string, Sighting>;
  recorded: { postAt: number; title?: string }[];
  /** The times at which damaged lines count as posts. */
  damaged: number[];
}

function applyRunEntry(state: AccountState, entry: RunEntry): void {
  let run = state.runs.get(entry.run);
  if (!run && (entry.type === 'begun' || entry.type === 'cleared')) {
    // Only damage can have lost the end of the run before.
    if (state.lastRun?.isOpen) giveUp(state.lastRun, entry.at);
    run = newRun(entry);
    state.runs.set(run.id, run);
    state.lastRun = run;
  }
  if (run) advance(run, entry);
}

/** Nobody can say what a damaged line held, so it is read in the strictest way that fits. */
function applyDamage(state: AccountState, { at, text }: Damage): void {
  const legibleTime = (key: string) =>
    Number(RegExp(`"(?:${key})":(\\d{13})`).exec(text)?.[1] ?? 0);
  state.damaged.push(Math.max(at, legibleTime('post_at|schedule_at')));
  if (text.includes('"type":"paus')) state.paused ??= { reason: '', since: at };
  if (text.includes('"type":"rest')) {
    const until = legibleTime('until') || at + ADVISED_REST_DAYS.most * DAY;
    state.restUntil = Math.max(state.restUntil, until);
  }
  const run = state.lastRun;
  const mayBeAttempt = run?.stage === 'approved' || run?.stage === 'cleared';
  if (run?.isOpen && (mayBeAttempt || text.includes('"type":"cleared"'))) {
    run.clearedAt ??= at;
    moveTo(run, 'unknown', at);
  }
}

function applySighting(state: AccountState, entry: Extract<LedgerEntry, { type: 'seen' }>): void {
  const { note_id: noteId, title, post_at: postAt, at: seenAt } = entry;
  state.sightings.set(noteId, { noteId, title, postAt, seenAt });
  const run = entry.run === undefined ? undefined : state.runs.get(entry.run);
  if (run) run.noteId = noteId;
}

export function applyLine(state: AccountState, line: LedgerEntry | Damage): void {
  switch (line.type) {
    case 'risk_accepted':
      state.riskAcceptedAt = line.at;
      return;
    case 'bound':
      state.siteName = line.site_name;
      return;
    case 'unbound':
      state.siteName = undefined;
      return;
    case 'recorded':
      state.recorded.push({ postAt: line.post_at, title: line.title });
      return;
    case 'seen':
      return applySighting(state, line);
    case 'rest':
      state.restUntil = Math.max(state.restUntil, line.until);
      return;
    case 'paused':
      state.paused = { reason: line.reason, since: line.at };
      return;
    case 'resumed':
      state.paused = undefined;
      return;
    case 'ticket': {
      const { hash, title, file, findings, at: filedAt } = line;
      state.tickets.set(hash, { hash, title, file, findings, filedAt, state: 'waiting' });
      return;
    }
    case 'verdict': {
      const ticket = state.tickets.get(line.hash);
      if (ticket) Object.assign(ticket, { state: line.verdict, reason: line.reason });
      return;
    }
    case 'damage':
      return applyDamage(state, line);
    case 'torn':
      return;
    default:
      return applyRunEntry(state, line);
  }
}

export function foldLedger(name: string, ledger: Ledger): AccountState {
  const state: AccountState = ledger.before ?? {
    name,
    restUntil: 0,
    runs: new Map(),
    tickets: new Map(),
    sightings: new Map(),
    recorded: [],
    damaged: [],
  };
  for (const line of ledger.lines) applyLine(state, line);
  return state;
}

export function readOtherAccounts(account: string): AccountState[] {
  const folder = homePath('accounts');
  const entries = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
  return entries
    .filter((entry) => entry.isDirectory() && entry.name !== account)
    .map(({ name }) => readAccount(name));
}

export function readAccount(account: string): AccountState {
  return foldLedger(account, readLedger(account));
}
