// The one place where users' files are read. The path `-` stands for standard input.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { KB } from './bytes.ts';
import { decodeText } from './encoding.ts';
import { isXhsError, systemCode, type XhsError } from './errors/error.ts';
import { fileErrors } from './errors/files.ts';

const STANDARD_INPUT = 0;
const CHUNK_BYTES = 64 * KB;

export function readFailure(path: string, error: unknown): XhsError {
  if (isXhsError(error)) return error;
  const code = systemCode(error);
  if (code === 'ENOENT' || code === 'ENOTDIR') return fileErrors.FILE_NOT_FOUND(path);
  if (code === 'EISDIR') return fileErrors.FILE_IS_FOLDER(path);
  return fileErrors.FILE_UNREADABLE(path, code ?? 'unknown');
}

/** A short sleep for a pipe that was not ready, in code that cannot await. */
export function waitForPipe(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
}

function readWhenReady(descriptor: number, buffer: Buffer): number {
  for (;;) {
    try {
      return readSync(descriptor, buffer);
    } catch (error) {
      // Windows reports a closed pipe as an error; a non-blocking pipe may have nothing yet.
      if (systemCode(error) === 'EOF') return 0;
      if (systemCode(error) !== 'EAGAIN') throw error;
      waitForPipe();
    }
  }
}

function readUpTo(descriptor: number, path: string, maxBytes: number): Buffer {
  const { size } = fstatSync(descriptor);
  if (size > maxBytes) throw fileErrors.FILE_TOO_LARGE(path, maxBytes);
  // A pipe or a device states no size, so the limit is watched while reading too.
  const chunks: Buffer[] = [];
  let total = 0;
  for (;;) {
    const chunk = Buffer.allocUnsafe(Math.max(size - total, CHUNK_BYTES));
    const length = readWhenReady(descriptor, chunk);
    if (length === 0) break;
    total += length;
    if (total > maxBytes) throw fileErrors.FILE_TOO_LARGE(path, maxBytes);
    chunks.push(chunk.subarray(0, length));
  }
  return chunks.length === 1 && chunks[0] ? chunks[0] : Buffer.concat(chunks);
}

export function readBytes(path: string, maxBytes: number): Buffer {
  let descriptor = STANDARD_INPUT;
  try {
    if (path !== '-') descriptor = openSync(path, 'r');
    return readUpTo(descriptor, path, maxBytes);
  } catch (error) {
    throw readFailure(path, error);
  } finally {
    if (descriptor !== STANDARD_INPUT) closeSync(descriptor);
  }
}

/** Text in any encoding that people save, with `\n` for every line ending. */
export function readText(path: string, maxBytes: number): string {
  const text = decodeText(readBytes(path, maxBytes));
  if (text === undefined) throw fileErrors.FILE_NOT_TEXT(path);
  return text;
}
