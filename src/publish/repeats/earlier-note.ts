// Finds the run in which a note has already gone out.
import type { FrozenNote } from '#schemas/frozen-note';
import type { NoteMark } from '#schemas/ledger-entry';
import type { Run } from '../../account/run.ts';
import { likeness, sketchOf } from './sketch.ts';
import { isRewording, isSameTitle } from './wording.ts';

const MEDIA_MARK_LENGTH = 12;
const WORTH_READING = 0.15;
const MOST_NOTES_READ = 30;
/** For an earlier note whose text is lost, the sketch alone decides. */
const ALIKE_BY_SKETCH = 0.45;
/** Under the same title, even a thorough rewrite is the same note. */
const ALIKE_UNDER_ONE_TITLE = 0.25;

/** The text of an earlier run's note, if it is still on the disk. */
export type BodyOf = (run: Run) => string | undefined;

export interface Comparison {
  note: FrozenNote;
  /** Made once, at `begin`. Later stages have it from the ledger. */
  mark: NoteMark;
  bodyOf: BodyOf;
}

/** The first and the last picture are left out: covers and end cards are made to be used again. */
function innerMedia({ kind, media }: FrozenNote): string[] {
  const inner = kind === 'video' ? media : media.slice(1, -1);
  return inner.map(({ sha256 }) => sha256.slice(0, MEDIA_MARK_LENGTH));
}

export function markOf(note: FrozenNote): NoteMark {
  return {
    schedule_at: note.schedule_at,
    hash: note.hash,
    title: note.title,
    sketch: sketchOf(note.body),
    inner_media: innerMedia(note),
    topics: note.topics,
  };
}

function sharesMedia({ note, mark }: Comparison, earlier: NoteMark): boolean {
  const ours = mark.inner_media;
  if (!ours.some((file) => earlier.inner_media.includes(file))) return false;
  const shared = new Set(earlier.inner_media.filter((file) => ours.includes(file))).size;
  return note.kind === 'video' || (shared >= 2 && shared > ours.length * (2 / 3));
}

export function findEarlierRun(comparison: Comparison, runs: Run[]): Run | undefined {
  const { note, mark, bodyOf } = comparison;
  const sameFiles = runs.findLast(
    (run) => run.note.hash === mark.hash || sharesMedia(comparison, run.note),
  );
  if (sameFiles) return sameFiles;

  const scoreOf = (run: Run) => likeness(mark.sketch, run.note.sketch);
  const alike = runs
    .filter((run) => scoreOf(run) >= WORTH_READING)
    .map((run) => ({ run, score: scoreOf(run) }))
    .sort((first, second) => second.score - first.score)
    .slice(0, MOST_NOTES_READ);
  return alike.find(({ run, score }) => {
    if (score >= ALIKE_UNDER_ONE_TITLE && isSameTitle(note.title, run.note.title)) return true;
    const body = bodyOf(run);
    return body === undefined ? score >= ALIKE_BY_SKETCH : isRewording(note.body, body);
  })?.run;
}
