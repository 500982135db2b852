import { statSync } from 'node:fs';
import { resolve } from 'node:path';

function identityOf(path: string): string {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    // Some network drives number every file 0.
    if (ino !== 0n) return `${dev}:${ino}`;
  } catch {
    // A file that does not exist yet is known by its path.
  }
  return resolve(path).normalize('NFC').toLowerCase();
}

/** Sees through symbolic and hard links, and through a disk that ignores letter case. */
export function isSameFile(one: string, other: string): boolean {
  return identityOf(resolve(one)) === identityOf(resolve(other));
}
