import { MB } from '../system/bytes.ts';
import { parseJson } from '../system/json.ts';
import { readText } from '../system/read-file.ts';
import { jsonLocator } from './locate-in-json.ts';
import type { Note } from './note.ts';
import { noteFromPayload } from './payload.ts';

export const MOST_NOTE_BYTES = MB;

/** Reads a JSON payload. */
export async function loadNote(path: string): Promise<Note> {
  const text = readText(path, MOST_NOTE_BYTES);
  return { ...noteFromPayload(parseJson(text, path), path), locate: jsonLocator(text) };
}
