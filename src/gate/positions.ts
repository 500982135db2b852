import type { Note } from '../note/note.ts';
import type { Finding } from './finding.ts';

/** Each position costs a pass over the file, and nobody reads this far. */
const MOST_LOCATED = 100;

/** Adds line and column. Words read from a picture are placed at the picture's name. */
export function withPositions<Item extends Finding>(findings: Item[], note: Note): Item[] {
  return findings.map((finding, index) => {
    if (index >= MOST_LOCATED) return finding;
    const isFile = /^post\.(media|cover)/.test(finding.field);
    return { ...finding, ...note.locate?.(finding.field, isFile ? 0 : (finding.offset ?? 0)) };
  });
}
