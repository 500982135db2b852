import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync } from 'node:fs';
import { formatBytes, MB } from '../../system/bytes.ts';
import { terminalProgress } from '../../system/progress.ts';

export function sha256Of(content: Uint8Array | string): string {
  return createHash('sha256').update(content).digest('hex');
}

/** Streams the file through one small buffer, however large it is. */
export function sha256OfFile(path: string, size: number): string {
  const hash = createHash('sha256');
  const chunk = Buffer.allocUnsafe(MB);
  const progress = terminalProgress();
  const descriptor = openSync(path, 'r');
  try {
    for (let done = 0, length; (length = readSync(descriptor, chunk)) > 0; done += length) {
      hash.update(chunk.subarray(0, length));
      if (done > 200 * MB) progress.show(`SHA-256 ${formatBytes(done)} / ${formatBytes(size)}`);
    }
  } finally {
    progress.clear();
    closeSync(descriptor);
  }
  return hash.digest('hex');
}
