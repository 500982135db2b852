import type { Note } from './note.ts';
import { topicKey } from './topic-pool/names.ts';

export const MOST_TOPICS = 10;

/** Every topic that the note asks for, once each: `real_topics`, then `tags`. */
export function wantedTopics(note: Pick<Note, 'realTopics' | 'tags'>): string[] {
  const names = new Map<string, string>();
  for (const name of [...note.realTopics, ...note.tags]) {
    if (name !== '' && !names.has(topicKey(name))) names.set(topicKey(name), name);
  }
  return [...names.values()];
}

/** The topics that go out with the note. */
export function topicsOf(note: Pick<Note, 'realTopics' | 'tags'>): string[] {
  return wantedTopics(note).slice(0, MOST_TOPICS);
}
