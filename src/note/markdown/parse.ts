import { positionAt } from '../../system/position.ts';
import type { Note } from '../note.ts';
import { noteFromPayload } from '../payload.ts';
import type { BodyLine } from './body.ts';
import { parseDocument } from './document.ts';
import { offsetInFile } from './excerpt.ts';
import type { Fields, Value } from './front-matter.ts';
import { plainText } from './plain-text.ts';

/** The field on the right serves when the one on the left is not given. */
const STAND_INS = { 'post.real_topics': 'post.tags', topic: 'post.title' };

function plainValue(value: Value): boolean | string | string[] {
  if (typeof value === 'boolean') return value;
  return Array.isArray(value) ? value.map((item) => item.text) : value.text;
}

function payloadOf(fields: Fields): unknown {
  const sections: Record<string, Record<string, unknown>> = { source: {}, post: {} };
  const payload: Record<string, unknown> = { ...sections };
  for (const [field, { value }] of fields) {
    const [section = '', key = section] = field.split('.');
    (sections[section] ?? payload)[key] = plainValue(value);
  }
  return payload;
}

/** `field` is `post.title` or `post.tags[1]`. A whole list, or a switch, is found at its key. */
function offsetOfField(text: string, fields: Fields, field: string, index: number) {
  const [, name = '', item] = /^([^[]*)(?:\[(\d+)\])?/.exec(field) ?? [];
  const found = fields.get(name);
  if (!found) return undefined;
  const excerpt = Array.isArray(found.value) ? found.value[Number(item)] : found.value;
  return typeof excerpt === 'object' ? offsetInFile(text, excerpt, index) : found.keyOffset;
}

/** The note, and its body with the formatting that only cards can show. */
export function parseFormattedNote(text: string, file: string): { note: Note; lines: BodyLine[] } {
  const { fields, body: lines } = parseDocument(text, file);
  for (const [field, standIn] of Object.entries(STAND_INS)) {
    const given = fields.get(field) ?? fields.get(standIn);
    if (given) fields.set(field, given);
  }
  const body = plainText(lines);
  const note: Note = {
    ...noteFromPayload(payloadOf(fields), file),
    // Set here, because a payload reads backslash-n as a line break and Markdown has real ones.
    body: body.text,
    locate(field, index) {
      const offset =
        field === 'post.body' ? body.offsetOf(index) : offsetOfField(text, fields, field, index);
      return offset === undefined ? undefined : positionAt(text, offset);
    },
  };
  return { note, lines };
}

/** `text` is the file as `readText` gives it. */
export function parseMarkdownNote(text: string, file: string): Note {
  return parseFormattedNote(text, file).note;
}
