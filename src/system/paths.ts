import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** A path inside the installed skill. This file and every bundle sit two folders below its root. */
export function skillPath(...parts: string[]): string {
  return join(import.meta.dirname, '..', '..', ...parts);
}

/** A working file: under `XHS_DATA_DIR`, or else `./data`. */
export function dataPath(...parts: string[]): string {
  return resolve(process.env.XHS_DATA_DIR || 'data', ...parts);
}

/** What outlives an update and holds from any folder: under `XHS_HOME`, or else `~/.xhs-skill`. */
export function homePath(...parts: string[]): string {
  return resolve(process.env.XHS_HOME || join(homedir(), '.xhs-skill'), ...parts);
}

export const DEFAULT_ACCOUNT = 'default';

export function accountPath(account: string, ...parts: string[]): string {
  return homePath('accounts', account, ...parts);
}
