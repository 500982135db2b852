import { coverTags } from '../../media/cards/cover.ts';
import { type CardText, MOST_CARDS } from '../../media/cards/layout.ts';
import { type FieldText, listFields } from '../../note/fields.ts';
import { loadNote, MOST_NOTE_BYTES } from '../../note/load.ts';
import { parseBody } from '../../note/markdown/body.ts';
import { parseFormattedNote } from '../../note/markdown/parse.ts';
import type { Note } from '../../note/note.ts';
import { cardErrors } from '../../system/errors/cards.ts';
import { readText } from '../../system/read-file.ts';

export interface CoverOptions {
  /** Its lines. With none, the note's title serves. */
  title: string[];
  subtitle?: string;
  author?: string;
}

/** A card of the smallest print holds about this many characters. */
const FULLEST_CARD = 1000;

async function readNote(path: string) {
  if (!/\.json$/i.test(path)) return parseFormattedNote(readText(path, MOST_NOTE_BYTES), path);
  const note = await loadNote(path);
  return { note, lines: parseBody({ text: note.body, offset: 0 }) };
}

/** `text` is what to draw, and `fields` the same words for the review. */
export async function readCardText(
  path: string,
  options: CoverOptions,
): Promise<{ note: Note; text: CardText; fields: FieldText[] }> {
  const { note, lines } = await readNote(path);
  if (note.body.length > MOST_CARDS * FULLEST_CARD) throw cardErrors.TOO_MANY_CARDS(MOST_CARDS);
  const ownTitle = options.title.join('\n').trim();
  const title = ownTitle || note.title;
  if (title === '') throw cardErrors.CARD_TITLE_MISSING(path);
  const { subtitle = '', author = '' } = options;
  // A note is often drawn before its topics are chosen.
  const tags = coverTags(note.tags.filter((tag) => !tag.includes('{{')));
  const fields = [
    { field: ownTitle ? '--title' : 'post.title', text: title },
    { field: 'post.body', text: note.body },
    ...listFields('post.tags', note.tags).filter(({ text }) => tags.includes(text)),
    { field: '--subtitle', text: subtitle },
    { field: '--author', text: author },
  ];
  return { note, text: { title, subtitle, author, tags, body: lines }, fields };
}
