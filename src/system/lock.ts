import { dirname } from 'node:path';
import { lock } from 'proper-lockfile';
import { systemCode } from './errors/error.ts';
import { fileErrors } from './errors/files.ts';
import { ensureFolder, writeFailure } from './write-file.ts';

/** A lock whose holder was killed is taken over after this long. */
const STALE_MS = 10_000;
const ABOUT_30_SECONDS = { retries: 200, minTimeout: 10, maxTimeout: 150, randomize: true };

/** Runs `work` while no other process holds the lock on `path`, which need not exist. */
export async function withLock<T>(path: string, work: () => T | Promise<T>): Promise<T> {
  ensureFolder(dirname(path));
  const options = { realpath: false, stale: STALE_MS, retries: ABOUT_30_SECONDS };
  const release = await lock(path, options).catch((error: unknown) => {
    throw systemCode(error) === 'ELOCKED'
      ? fileErrors.FILE_LOCKED(path)
      : writeFailure(path, error);
  });
  try {
    return await work();
  } finally {
    await release();
  }
}
