import type { VerifyPolicy } from '#schemas/verify-policy';
import { troubleError } from '../../media/facts/explain.ts';
import { allMediaFacts } from '../../media/facts/media-facts.ts';
import type { MediaFile, Note } from '../../note/note.ts';
import { GB, MB } from '../../system/bytes.ts';
import { type NoteMediaFacts, shownIn } from '../pictures/shown.ts';

/** `C:\photo.jpg` is local. So is `/sites/a.com/photo.jpg`, though it holds a domain. */
export function isRemote({ given }: Pick<MediaFile, 'given'>): boolean {
  return /^([a-z][a-z\d+.-]+:\/\/|data:|blob:|www\.[^/\\]+\/)/i.test(given);
}

/**
 * Opens the note's files, unless there are so many that it is refused whatever they hold. A file
 * that may be fine but cannot be judged here is an error, so that it is neither passed nor blamed.
 */
export async function inspectMedia(note: Note, limits: VerifyPolicy['media']) {
  if (note.media.length > limits.max_images) return { media: [] } satisfies NoteMediaFacts;
  const paths = [...note.media, ...(note.cover ? [note.cover] : [])].map(({ path }) => path);
  const bytes = { image: limits.max_image_mb * MB, video: limits.max_video_gb * GB };
  const all = await allMediaFacts(paths, bytes);
  const found: NoteMediaFacts = {
    media: all.slice(0, note.media.length),
    cover: all[note.media.length],
  };
  for (const { facts, given } of shownIn(note, found)) {
    if (facts.kind === 'unchecked') throw troubleError(facts, given);
  }
  return found;
}
