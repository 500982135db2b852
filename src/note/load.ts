import { MB } from '../system/bytes.ts';
import { parseJson } from '../system/json.ts';
import { readText } from '../system/read-file.ts';
import { jsonLocator } from './locate-in-json.ts';
import type { Note } from './note.ts';
import { noteFromPayload } from './payload.ts';

export const MOST_NOTE_BYTES = MB;

/** The content decides where it can, since Notepad saves `note.md.txt` and a pipe has no name. */
function isMarkdown(text: string, path: string): boolean {
  const start = text.trimStart();
  if (start === '' || /^\{(?!\{)/.test(start)) return false;
  return /^(---|# )/.test(start) || /\.(md|markdown|txt)$/i.test(path);
}

/** Reads a JSON payload or a Markdown note. */
export async function loadNote(path: string): Promise<Note> {
  const text = readText(path, MOST_NOTE_BYTES);
  if (isMarkdown(text, path)) {
    const { parseMarkdownNote } = await import('./markdown/parse.ts');
    return parseMarkdownNote(text, path);
  }
  return { ...noteFromPayload(parseJson(text, path), path), locate: jsonLocator(text) };
}
