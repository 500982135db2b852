// The one place where files are written: whole or not at all, and for their owner alone.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { systemCode, type XhsError } from './errors/error.ts';
import { fileErrors } from './errors/files.ts';
import { dataPath } from './paths.ts';

export const PRIVATE_FILE = 0o600;
const PRIVATE_FOLDER = 0o700;

export function writeFailure(path: string, error: unknown): XhsError {
  return fileErrors.FILE_UNWRITABLE(path, systemCode(error) ?? 'unknown');
}

/** The data folder holds cookies, and often sits inside somebody's repository. */
function keepDataOutOfGit(folder: string): void {
  const ignoreFile = dataPath('.gitignore');
  const isInData = (resolve(folder) + sep).startsWith(dataPath() + sep);
  if (isInData && !existsSync(ignoreFile)) writeFileSync(ignoreFile, '*\n', { mode: PRIVATE_FILE });
}

export function ensureFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true, mode: PRIVATE_FOLDER });
    keepDataOutOfGit(folder);
  } catch (error) {
    throw writeFailure(folder, error);
  }
}

/** `durable: false` spares the wait for the disk, for a file that can be made again. */
export function writeFile(path: string, content: string | Uint8Array, { durable = true } = {}) {
  ensureFolder(dirname(path));
  const data = typeof content === 'string' ? content : Buffer.from(content);
  try {
    writeFileAtomic.sync(path, data, { mode: PRIVATE_FILE, fsync: durable });
  } catch (error) {
    throw writeFailure(path, error);
  }
}

export function writeJson(path: string, value: unknown, options?: { durable: boolean }): void {
  writeFile(path, `${JSON.stringify(value, null, 2)}\n`, options);
}
