import type { MediaFacts } from '../../media/facts/facts.ts';
import type { MediaFile, Note } from '../../note/note.ts';

/** In the order of `note.media`. */
export interface NoteMediaFacts {
  media: MediaFacts[];
  cover?: MediaFacts;
}

/** A file that readers will see. */
export interface Shown extends MediaFile {
  field: string;
  facts: MediaFacts;
}

export function shownIn(note: Note, { media, cover }: NoteMediaFacts): Shown[] {
  const files = [
    ...note.media.map((file, at) => ({ file, field: `post.media[${at}]`, facts: media[at] })),
    { file: note.cover, field: 'post.cover', facts: cover },
  ];
  return files.flatMap(({ file, field, facts }) =>
    file && facts ? { ...file, field, facts } : [],
  );
}
