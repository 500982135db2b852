import type { Note } from './note.ts';

export const MOST_TOPICS = 10;

/** The bare name of `#name`, or of `#name[话题]#`, which is what copying a topic from the site gives. */
export function topicName(tag: string): string {
  return tag
    .trim()
    .replace(/^[#＃]+/, '')
    .replace(/(\[话题\])?[#＃]$/, '')
    .trim();
}

/** Two tags are the same topic when their keys are equal. */
export function topicKey(tag: string): string {
  return topicName(tag).normalize('NFKC').toLowerCase();
}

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
