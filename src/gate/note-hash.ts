// Loading node:crypto would cost `check` far more than hashing one note in JavaScript does.
import { sha256 } from '@noble/hashes/sha2.js';
import type { MediaFacts } from '../media/facts/facts.ts';
import type { Mode, Note } from '../note/note.ts';
import { topicsOf } from '../note/topics.ts';
import type { NoteMediaFacts } from './pictures/shown.ts';

const contentOf = (facts?: MediaFacts) => (facts && 'sha256' in facts ? facts.sha256 : null);

/**
 * Covers all that a person approves: text, topics, settings, source and the media's content. Paths,
 * the file's layout and the time are left out, so a note that is moved or saved again is the same.
 */
export function noteHash(note: Note, mode: Mode, { media, cover }: NoteMediaFacts): string {
  const { name, url, date, evidenceSnippet, keyFacts } = note.source;
  const approved = [
    [mode, note.topic, name, url, date, evidenceSnippet, keyFacts],
    [note.title, note.body, topicsOf(note)],
    [note.visibility, note.scheduleAt, note.collection, note.location],
    [note.aiGenerated, note.sponsored, note.original],
    [media.map(contentOf), contentOf(cover)],
  ];
  return Buffer.from(sha256(Buffer.from(JSON.stringify(approved)))).toString('hex');
}
