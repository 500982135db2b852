// A payload may carry keys of its owner's. But if `visiblity` were taken for one of those, a private
// note would go out in public, so what looks like a slip for a setting is refused.
import type { Payload } from '#schemas/payload';
import { gateErrors } from '../system/errors/gate.ts';
import { nearestWord } from '../system/spelling.ts';
import { MODES } from './note.ts';

const isText = (value: unknown) => typeof value === 'string';
const isYesOrNo = (value: unknown) => /^(true|false|yes|no|1|0|是|否)$/i.test(String(value));
const isMode = (value: unknown) => MODES.some((mode) => mode === value);

/** The value tells a slip from another word: `model: "hot"` is one, and `model: "X100"` is not. */
const SETTINGS: Record<string, (value: unknown) => boolean> = {
  mode: isMode,
  'post.ai_generated': isYesOrNo,
  'post.sponsored': isYesOrNo,
  'post.original': isYesOrNo,
  'post.visibility': isText,
  'post.schedule_at': isText,
  'post.cover': (value) => isText(value) && value.includes('.'),
  'post.collection': isText,
  'post.location': isText,
};

/** Ignoring these changes who sees the note, when, or what it declares, wherever they were put. */
const WEIGHTY = ['post.ai_generated', 'post.sponsored', 'post.visibility', 'post.schedule_at'];

const KNOWN = new Set([
  ...['topic', 'source', 'post'],
  ...['name', 'url', 'date', 'evidence_snippet', 'key_facts'].map((key) => `source.${key}`),
  ...['title', 'body', 'tags', 'real_topics', 'media'].map((key) => `post.${key}`),
  ...Object.keys(SETTINGS),
]);

const parentOf = (field: string) => field.slice(0, field.indexOf('.') + 1);

function lettersOf(field: string): string {
  return field.slice(parentOf(field).length).replace(/[\s_-]/g, '');
}

function settingMeant(field: string, value: unknown): string | undefined {
  return Object.entries(SETTINGS).find(
    ([setting, takes]) =>
      (parentOf(setting) === parentOf(field) || WEIGHTY.includes(setting)) &&
      typeof value !== 'object' &&
      takes(value) &&
      nearestWord(lettersOf(field), [lettersOf(setting)]) !== undefined,
  )?.[0];
}

/** The fields that nothing reads. Throws for one that is a slip for a setting not given. */
export function ignoredKeys(payload: Payload, file: string): string[] {
  const under = (parent: string, group: object = {}) =>
    Object.entries(group).map(([key, value]): [string, unknown] => [parent + key, value]);
  const fields = new Map([
    ...under('', payload),
    ...under('source.', payload.source),
    ...under('post.', payload.post),
  ]);
  const unknown = [...fields].filter(([field]) => !KNOWN.has(field) && !/^[$_]/.test(field));
  for (const [field, value] of unknown) {
    const meant = settingMeant(field, value);
    if (meant && !fields.has(meant)) throw gateErrors.KEY_MISSPELT(file, field, meant);
  }
  return unknown.map(([field]) => field);
}
