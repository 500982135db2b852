// A run's files. All but the frozen note can be made again from it and the ledger.
import { randomBytes } from 'node:crypto';
import { accountPath } from '../system/paths.ts';
import { beijingIso } from '../system/time.ts';

export const RUN_FILES = {
  note: 'note.json',
  previewPage: 'preview.html',
  previewPicture: 'preview.png',
  screenshot: 'screenshot.png',
} as const;

/** `20261221-130500-9f3a`, in Beijing time. */
export function newRunId(now: number): string {
  const time = beijingIso(now).slice(0, 19).replace(/[-:]/g, '').replace('T', '-');
  return `${time}-${randomBytes(2).toString('hex')}`;
}

export function runPath(account: string, runId: string, ...file: string[]): string {
  return accountPath(account, 'runs', runId, ...file);
}
