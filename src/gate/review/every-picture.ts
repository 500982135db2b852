import { troubleError } from '../../media/facts/explain.ts';
import { allMediaFacts } from '../../media/facts/media-facts.ts';
import type { Note } from '../../note/note.ts';
import { reviewPictures } from '../pictures/review-pictures.ts';
import { shownIn } from '../pictures/shown.ts';

/** For a review with no form gate before it, where a file that will not open must not slip by. */
export async function reviewEveryPicture(note: Note) {
  const media = await allMediaFacts(note.media.map(({ path }) => path));
  const [cover] = await allMediaFacts(note.cover ? [note.cover.path] : []);
  for (const { facts, given } of shownIn(note, { media, cover })) {
    if ('problem' in facts) throw troubleError(facts, given);
  }
  return reviewPictures(note, { media, cover }, { requireOcr: true });
}
