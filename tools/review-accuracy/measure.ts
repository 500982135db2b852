import { readFileSync } from 'node:fs';
import { scanFile } from '../../src/gate/scan-file.ts';
import { isHeldOut } from './split.ts';

export type Part = 'development' | 'held out' | 'all';

export interface Tally {
  notes: number;
  /** Not `pass`. */
  flagged: number;
  blocked: number;
}

export interface Row {
  part: Exclude<Part, 'all'>;
  label?: string;
  decision: string;
}

/** Runs a file through `scan` itself. Only verdicts leave here, so no held-out text is ever shown. */
export async function scanRows(path: string): Promise<Row[]> {
  const lines = readFileSync(path, 'utf8').split('\n');
  const rows: Row[] = [];
  for await (const batch of scanFile(path)) {
    for (const scanned of batch) {
      if ('error' in scanned) throw new Error(`${path}:${scanned.line} could not be scanned`);
      const { label } = JSON.parse(lines[scanned.line - 1] ?? '') as { label?: string };
      const part = isHeldOut(String(scanned.id)) ? 'held out' : 'development';
      rows.push({ part, label, decision: scanned.decision });
    }
  }
  return rows;
}

export function tally(rows: Row[], part: Part): Tally {
  const decisions = rows
    .filter((row) => part === 'all' || row.part === part)
    .map(({ decision }) => decision);
  return {
    notes: decisions.length,
    flagged: decisions.filter((decision) => decision !== 'pass').length,
    blocked: decisions.filter((decision) => decision === 'block').length,
  };
}
