// Finds the run in which a note has already gone out.
import type { FrozenNote } from '#schemas/frozen-note';
import type { NoteMark } from '#schemas/ledger-entry';
import type { Run } from '../../account/run.ts';
import { likeness, sketchOf } from './sketch.ts';
import { isRewording } from './wording.ts';

const MEDIA_MARK_LENGTH = 12;
const WORTH_READING = 0.15;
const MOST_NOTES_READ = 30;
/** For an earlier note whose text is lost, the sketch alone decides. */
const ALIKE_BY_SKETCH = 0.45;

/** The text of an earlier run's note, if it is still on the disk. */
export type BodyOf = (run: Run) => string | undefined;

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

function sharesMedia(note: FrozenNote, ours: string[], earlier: NoteMark): boolean {
  const shared = new Set(earlier.inner_media.filter((mark) => ours.includes(mark))).size;
  return note.kind === 'video' ? shared > 0 : shared >= 2 && shared > ours.length * (2 / 3);
}

export function findEarlierRun(note: FrozenNote, runs: Run[], bodyOf: BodyOf): Run | undefined {
  const { hash, sketch, inner_media: media } = markOf(note);
  const sameFiles = runs.findLast(
    (run) => run.note.hash === hash || sharesMedia(note, media, run.note),
  );
  if (sameFiles) return sameFiles;

  const alike = runs
    .map((run) => ({ run, score: likeness(sketch, run.note.sketch) }))
    .filter(({ score }) => score >= WORTH_READING)
    .sort((first, second) => second.score - first.score)
    .slice(0, MOST_NOTES_READ);
  return alike.find(({ run, score }) => {
    const body = bodyOf(run);
    return body === undefined ? score >= ALIKE_BY_SKETCH : isRewording(note.body, body);
  })?.run;
}
