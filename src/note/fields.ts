// A note's texts under the payload's own names, which is how findings say where they are.
import type { Note } from './note.ts';
import { topicKey } from './topics.ts';

export interface FieldText {
  field: string;
  text: string;
}

const isFilled = ({ text }: FieldText) => text !== '';

/** Blank items are left out, and the others keep their place in the list. */
export function listFields(list: string, items: string[]): FieldText[] {
  return items.map((text, index) => ({ field: `${list}[${index}]`, text })).filter(isFilled);
}

/** The first item of each key, and those that repeat one. */
export function splitRepeats(items: FieldText[], keyOf: (text: string) => string) {
  const seen = new Set<string>();
  const firsts: FieldText[] = [];
  const repeats: FieldText[] = [];
  for (const item of items) {
    const key = keyOf(item.text);
    (seen.has(key) ? repeats : firsts).push(item);
    seen.add(key);
  }
  return { firsts, repeats };
}

function topicFields({ tags, realTopics }: Note): FieldText[] {
  return [...listFields('post.tags', tags), ...listFields('post.real_topics', realTopics)];
}

/** What readers will see. A topic that stands in both lists is shown, and so judged, once. */
export function shownTexts(note: Note): FieldText[] {
  return [
    { field: 'post.title', text: note.title },
    { field: 'post.body', text: note.body },
    ...splitRepeats(topicFields(note), topicKey).firsts,
    { field: 'post.collection', text: note.collection ?? '' },
    { field: 'post.location', text: note.location ?? '' },
  ].filter(isFilled);
}

/** What readers will see, and everything else that the creator filled in. */
export function allTexts(note: Note): FieldText[] {
  const { source } = note;
  const mediaNames = note.media.map(({ given }) => given);
  return [
    ...shownTexts(note),
    { field: 'topic', text: note.topic },
    { field: 'source.name', text: source.name },
    { field: 'source.url', text: source.url },
    { field: 'source.date', text: source.date },
    { field: 'source.evidence_snippet', text: source.evidenceSnippet },
    ...listFields('source.key_facts', source.keyFacts),
    ...listFields('post.media', mediaNames),
    { field: 'post.cover', text: note.cover?.given ?? '' },
    { field: 'post.schedule_at', text: note.scheduleAt ?? '' },
  ].filter(isFilled);
}
