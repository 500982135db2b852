// `xhs-skill check` on one file: both gates, then the queue.
import { resolve } from 'node:path';
import { loadNote } from '../note/load.ts';
import type { Note } from '../note/note.ts';
import { isXhsError, type XhsError } from '../system/errors/error.ts';
import { skillPath } from '../system/paths.ts';
import { checkNote, type CheckOptions, type NoteCheck } from './check-note.ts';

export const EXAMPLE_NOTES = {
  passing: skillPath('examples', 'passing.json'),
  failing: skillPath('examples', 'failing.md'),
};

export interface Ticket {
  id: string;
  state: 'waiting' | 'approved' | 'rejected';
  reason?: string;
}

export interface CheckedFile extends NoteCheck {
  path: string;
  note: Note;
  isExample: boolean;
  ticket?: Ticket;
}

export interface UncheckedFile {
  path: string;
  error: XhsError;
}

type FileOptions = Omit<CheckOptions, 'isExampleNote'> & { account: string };

/** An example comes with its own pool, and is nobody's note to send to a model. */
function asExample(options: FileOptions): CheckOptions {
  const { tagRegistry = skillPath('examples', 'tag_registry.json'), aiProvider = 'none' } = options;
  return { ...options, tagRegistry, aiProvider, isExampleNote: true };
}

async function checkFile(path: string, options: FileOptions): Promise<CheckedFile> {
  const note = await loadNote(path);
  const isExample = Object.values(EXAMPLE_NOTES).includes(resolve(path));
  const result = await checkNote(note, isExample ? asExample(options) : options);
  const checked = { ...result, path, note, isExample };
  if (result.decision !== 'review') return checked;
  const { ticketFor } = await import('../account/queue.ts');
  const reviewed = { ...result, title: note.title, file: note.file };
  const ticket = await ticketFor(options.account, reviewed, options.now);
  return { ...checked, ticket, ok: ticket?.state === 'approved' };
}

/** A file that cannot be checked does not keep the others from their verdicts. */
export async function checkFiles(paths: string[], options: FileOptions) {
  const results: (CheckedFile | UncheckedFile)[] = [];
  for (const path of paths) {
    try {
      results.push(await checkFile(path, options));
    } catch (error) {
      if (!isXhsError(error) || paths.length === 1) throw error;
      results.push({ path, error });
    }
  }
  return results;
}
