// The files through which a note reaches the driver, so that no text of it passes through a shell.
// Each batch does one kind of thing, and none presses 发布 or lifts the latch.
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FrozenNote } from '#schemas/frozen-note';
import type { Run } from '../../account/run.ts';
import { builtInMap } from '../../site/map.ts';
import type { Batch } from '../../site/script.ts';
import { pageUrl } from '../../site/url.ts';
import { asciiJson } from '../../system/shell.ts';
import { beijingMinute } from '../../system/time.ts';
import { ensureFolder, PRIVATE_FILE, writeFailure, writeFile } from '../../system/write-file.ts';
import { runPath } from '../run-folder.ts';
import { declarationOf } from '../settings.ts';
import { latchAndProve } from './latch.ts';
import { pause, typeBody, typeTitle, typeTopic, typeValue } from './typing.ts';

/** Text for `page find --text-file`, paths for `page act --values-file`, or a batch. */
type Files = Record<string, string | string[] | Batch | undefined>;

/** Written last, so that a folder which has it is whole. */
const LAST_FILE = 'pause.json';

/** The folder is whole or lacks its last file, so its twenty files need no atomic write each. */
function writeFolder(folder: string, files: Files): void {
  ensureFolder(folder);
  try {
    rmSync(join(folder, LAST_FILE), { force: true });
    for (const [name, content] of Object.entries(files)) {
      if (content === undefined) continue;
      const text = typeof content === 'string' ? content : asciiJson(content);
      writeFileSync(join(folder, name), text, { mode: PRIVATE_FILE });
    }
  } catch (error) {
    throw writeFailure(folder, error);
  }
  writeFile(join(folder, LAST_FILE), asciiJson([pause()]), { durable: false });
}

function openPage(run: Run, note: FrozenNote, page: string, id?: string): Batch {
  const url = pageUrl(page, { id, video: note.kind === 'video', overseas: run.overseas });
  return [['open', url], pause()];
}

function settingFiles(note: FrozenNote): Files {
  const { words } = builtInMap();
  const declaration = declarationOf(note);
  const time = note.schedule_at === undefined ? undefined : beijingMinute(note.schedule_at);
  return {
    'visibility.txt': words.visibility[note.visibility],
    'declaration.txt': declaration && words.declaration[declaration],
    'collection.txt': note.collection,
    'location.txt': note.location,
    'location.json': note.location && typeValue(note.location),
    'schedule.json': time && [...typeValue(time), ['press', 'Tab'], pause()],
  };
}

function topicFiles({ topics }: FrozenNote): Files {
  const files = topics.flatMap((name, index) => [
    [`topic-${index + 1}.txt`, name],
    [`topic-${index + 1}.json`, typeTopic(name)],
  ]);
  return Object.fromEntries(files);
}

export function writeDriverFiles(account: string, run: Run, note: FrozenNote): void {
  const openNotes = openPage(run, note, 'notes');
  writeFolder(runPath(account, run.id), {
    'title.txt': note.title,
    'body.txt': note.body,
    'title.json': typeTitle(note.title),
    'body.json': typeBody(note.body),
    'media.json': note.media.map(({ path }) => path),
    'cover.json': note.cover && [note.cover.path],
    ...topicFiles(note),
    ...settingFiles(note),
    'open-form.json': openPage(run, note, run.updates ? 'update' : 'publish', run.updates),
    // The success page leaves by itself after five seconds, which can cancel one `open` but not two.
    'open-notes.json': [...openNotes, ...openNotes],
    // Short, because the page that says that it worked is gone after five seconds.
    'settle.json': [['wait', '1200']],
    'latch.json': latchAndProve(run.id),
  });
}

export function hasDriverFiles(account: string, run: Run): boolean {
  return existsSync(runPath(account, run.id, LAST_FILE));
}

export function writeOpenNote(account: string, run: Run, note: FrozenNote, noteId: string): void {
  const batch = asciiJson(openPage(run, note, 'update', noteId));
  writeFile(runPath(account, run.id, 'open-note.json'), batch, { durable: false });
}
