// `tags` and `real_topics` are held to the same three checks, each under its own name and limits.
import { type FieldText, listFields } from '../../note/fields.ts';
import type { Note } from '../../note/note.ts';
import type { TopicList } from './check.ts';

export function topicsIn(note: Note, list: TopicList): FieldText[] {
  return listFields(`post.${list}`, list === 'tags' ? note.tags : note.realTopics);
}

export function asHashtags(topics: FieldText[]): string[] {
  return topics.map(({ text }) => `#${text}`);
}
