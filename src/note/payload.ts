import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { type Payload, validate } from '#schemas/payload';
import { isRecord } from '../system/json.ts';
import { assertShape } from '../system/shape.ts';
import type { MediaFile, Note, Visibility } from './note.ts';
import { ignoredKeys } from './payload-keys.ts';
import { topicName } from './topics.ts';

type GivenVisibility = NonNullable<NonNullable<Payload['post']>['visibility']>;

const VISIBILITIES: Record<GivenVisibility, Visibility> = {
  public: 'public',
  private: 'private',
  friends: 'friends',
  公开可见: 'public',
  仅自己可见: 'private',
  仅互关好友可见: 'friends',
};

const trimmed = (text = '') => text.trim();
const unlessBlank = (text?: string) => text?.trim() || undefined;

/** Programs write null for a field that they have no value for. */
function withoutNulls(value: unknown, depth = 2): unknown {
  if (depth === 0 || !isRecord(value)) return value;
  const entries = Object.entries(value).filter(([, item]) => item !== null);
  return Object.fromEntries(entries.map(([key, item]) => [key, withoutNulls(item, depth - 1)]));
}

/** A literal backslash-n, left by escaping twice, stands for a line break. */
function withLineBreaks(body = ''): string {
  return body.replace(/\\r\\n|\\n|\r\n?|[\u2028\u2029]/g, '\n').trim();
}

function mediaFile(written: string, noteFile?: string): MediaFile {
  const given = written.trim();
  const fromHere = resolve(given);
  const besideNote = noteFile && resolve(dirname(noteFile), given);
  const isBesideNote = besideNote && !existsSync(fromHere) && existsSync(besideNote);
  return { given, path: isBesideNote ? besideNote : fromHere };
}

/** A field of the wrong type is an error. A missing one is left for the gate to report. */
export function noteFromPayload(value: unknown, file?: string): Note {
  const name = file ?? 'payload';
  const payload = assertShape(withoutNulls(value), validate, name);
  const { source = {}, post = {} } = payload;
  const cover = unlessBlank(post.cover);
  return {
    file: file && resolve(file),
    mode: payload.mode,
    topic: trimmed(payload.topic),
    source: {
      name: trimmed(source.name),
      url: trimmed(source.url),
      date: trimmed(source.date),
      evidenceSnippet: trimmed(source.evidence_snippet),
      keyFacts: (source.key_facts ?? []).map((fact) => fact.trim()),
    },
    title: trimmed(post.title),
    body: withLineBreaks(post.body),
    hadEscapedLineBreaks: post.body?.includes('\\n'),
    tags: (post.tags ?? []).map(String).map(topicName),
    realTopics: (post.real_topics ?? []).map(String).map(topicName),
    media: (post.media ?? []).filter(unlessBlank).map((given) => mediaFile(given, file)),
    cover: cover === undefined ? undefined : mediaFile(cover, file),
    aiGenerated: post.ai_generated,
    sponsored: post.sponsored,
    original: post.original,
    visibility: VISIBILITIES[post.visibility ?? 'public'],
    scheduleAt: unlessBlank(post.schedule_at),
    collection: unlessBlank(post.collection),
    location: unlessBlank(post.location),
    ignoredKeys: ignoredKeys(payload, name),
  };
}
