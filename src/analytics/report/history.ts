// Several exports of one account, joined: the latest figures of each note and of each day.
import type { Coverage } from '#schemas/export-manifest';
import type { ShownTrend } from '../filing/capture.ts';
import type { Audience, NoteRow } from '../metrics.ts';

export interface NoteExport {
  exportedAt: number;
  rows: NoteRow[];
  coverage: Coverage;
}

/** Each list is oldest first. */
export interface History {
  noteLists: NoteExport[];
  trends: (ShownTrend & { exportedAt: number })[];
  audience?: Audience;
  /** When each export was made, whatever it holds. */
  exportTimes: number[];
  /** Filed exports that have since been changed or removed. */
  leftOut: string[];
}

export interface DatedNote extends NoteRow {
  exportedAt: number;
}

const minuteOf = (note: NoteRow) => note.published_at.slice(0, 16);
/** Surest first. The site's export has no id, a title can be edited, and Excel drops seconds. */
const MARKS = [(note: NoteRow) => minuteOf(note) + note.title, minuteOf];

export function groupBy<Item, Key>(items: Item[], keysOf: (item: Item) => Key[]): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    for (const key of keysOf(item)) {
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
    }
  }
  return groups;
}

/** For each later note, the same note in the earlier list, if it is there. */
export function pairNotes<Earlier extends NoteRow>(earlier: Earlier[], later: NoteRow[]) {
  const pairs = new Map<NoteRow, Earlier>();
  for (const markOf of MARKS) {
    const taken = new Set(pairs.values());
    const free = earlier.filter((note) => !taken.has(note)).reverse();
    const candidates = groupBy(free, (note) => [markOf(note)]);
    for (const note of later.filter((each) => !pairs.has(each))) {
      const match = candidates.get(markOf(note))?.pop();
      if (match) pairs.set(note, match);
    }
  }
  return pairs;
}

/** Every note that any export holds, newest first, with the figures of its latest export. */
export function latestNotes(noteLists: NoteExport[]): DatedNote[] {
  let notes: DatedNote[] = [];
  for (const { rows, exportedAt } of noteLists) {
    const replaced = new Set(pairNotes(notes, rows).values());
    const kept = notes.filter((note) => !replaced.has(note));
    notes = kept.concat(rows.map((row) => ({ ...row, exportedAt })));
  }
  return notes.sort((a, b) => Date.parse(b.published_at) - Date.parse(a.published_at));
}
