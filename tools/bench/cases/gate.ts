import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { skillPath } from '../../../src/system/paths.ts';
import type { BenchCase, Scratch } from '../case.ts';
import { fromTests } from '../from-tests.ts';

const REAL_NOTES = skillPath('..', 'shared', 'data', 'review', 'ordinary-notes.jsonl');
const REAL_NOTE_COUNT = 1388;
/** The cache trusts a file's stamp only once the file has stood still for a moment. */
const SETTLE_MS = 200;

/** A note of about 500 characters that passes, with 12-megapixel photos. */
async function writeNote(scratch: Scratch, photos: number): Promise<string> {
  const { freshPool, newsPayload } = await fromTests('notes.ts');
  const { makePhoto } = await fromTests('media.ts');
  const media: string[] = [];
  for (let seed = 1; seed <= photos; seed++) {
    media.push(scratch.write(`photo-${seed}.jpg`, await makePhoto({ seed })));
  }
  const body = Array(5).fill(newsPayload().post.body).join('\n');
  scratch.write('data/tag_registry.json', freshPool());
  return scratch.write('note.json', newsPayload({ post: { body, media } }));
}

function newPhotos(name: string, photos: number, maxStarts: number): BenchCase {
  return {
    name,
    maxStarts,
    runs: 7,
    prepare: async (scratch) => ({
      args: ['check', await writeNote(scratch, photos)],
      beforeEach: () => rmSync(join(scratch.folder, 'home'), { recursive: true, force: true }),
    }),
  };
}

function scan(copies: number): BenchCase['prepare'] {
  return (scratch) => {
    if (!existsSync(REAL_NOTES)) return '../shared is absent';
    const notes = `${readFileSync(REAL_NOTES, 'utf8').trimEnd()}\n`;
    // A few real notes are flagged, which is exit 2.
    return {
      args: ['scan', scratch.write('notes.jsonl', notes.repeat(copies)), '--json'],
      exitCode: 2,
    };
  };
}

export const cases: BenchCase[] = [
  {
    name: 'review script',
    maxStarts: 1.6,
    runs: 31,
    prepare: async (scratch) => ({
      program: 'scripts/review_publish_payload.mjs',
      args: ['--in', await writeNote(scratch, 1)],
    }),
  },
  {
    name: 'check, nine unchanged photos',
    maxStarts: 2.2,
    runs: 31,
    async prepare(scratch) {
      const args = ['check', await writeNote(scratch, 9)];
      await sleep(SETTLE_MS);
      scratch.cli(args);
      return { args };
    },
  },
  newPhotos('check, one new photo', 1, 7),
  newPhotos('check, nine new photos', 9, 25),
  {
    name: 'scan, real notes',
    runs: 7,
    rate: { items: REAL_NOTE_COUNT, atLeast: 2000 },
    prepare: scan(1),
  },
  {
    name: 'scan, ten times the file',
    runs: 3,
    growth: { over: 'scan, real notes', atMost: 10 },
    maxMegabytes: 200,
    prepare: scan(10),
  },
];
