import { statSync, truncateSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { sha256Of } from '../../../src/media/facts/sha256.ts';
import { sketchOf } from '../../../src/publish/repeats/sketch.ts';
import { HOUR } from '../../../src/system/time.ts';
import type { BenchCase, Invocation, Scratch } from '../case.ts';
import { fromTests } from '../from-tests.ts';

const ENTRIES = 10_000;
const NOTE_ID = 'f'.repeat(24);
/** The cache trusts a file's stamp only once the file has stood still for a moment. */
const SETTLE_MS = 200;

/** The ten entries that one publication leaves. */
function pastRun(index: number, at: number): object[] {
  const hash = sha256Of(String(index));
  const [run, noteId, title] = [`run-${index}`, hash.slice(0, 24), `第 ${index} 篇生活记录`];
  const note = {
    hash,
    title,
    sketch: sketchOf(hash),
    inner_media: [0, 1, 2, 3].map((place) => hash.slice(place, place + 12)),
    topics: ['生活', '日常', '记录'],
  };
  const attempt = { run, by: 'agent', note, frozen_digest: hash };
  const entries = [
    { type: 'begun', ...attempt },
    { type: 'surveyed', run },
    { type: 'filled', run, code_digest: hash },
    { type: 'approved', run },
    { type: 'cleared', ...attempt },
    { type: 'unlatched', run },
    { type: 'confirmed', run, outcome: 'unknown', accepted: true },
    { type: 'seen', post_at: at, note_id: noteId, title, run },
    { type: 'confirmed', run, outcome: 'in_review', note_id: noteId },
    { type: 'confirmed', run, outcome: 'published', note_id: noteId },
  ];
  return entries.map((entry) => ({ v: 1, ...entry, at }));
}

function longLedger(): string {
  const runs = Array.from({ length: ENTRIES / 10 }, (_, index) =>
    pastRun(index, Date.now() - (ENTRIES / 10 - index) * 25 * HOUR),
  );
  return runs
    .flat()
    .map((entry) => `${JSON.stringify(entry)}\n`)
    .join('');
}

/** Each command of a run, with the readings that it needs written at the moment it is asked for. */
async function commandsOfRun(scratch: Scratch): Promise<Record<string, () => string[]>> {
  const { personalPayload, writeNote } = await fromTests('notes.ts');
  const { formReading, latchProof, notesReading } = await fromTests('run-readings.ts');
  const { approvalCode } = await fromTests('approval.ts');
  const media = Array.from({ length: 9 }, (_, index) => `picture-${index + 1}.jpg`);
  const payload = personalPayload({ post: { media } });
  const note: string = await writeNote(scratch, payload);
  await sleep(SETTLE_MS);
  const status = () => JSON.parse(scratch.cli(['publish', 'status', '--json']));
  const form = (values = {}) => scratch.write('form.json', formReading(payload.post, values));
  const notes = (...cards: object[]) => scratch.write('notes.json', notesReading(cards));
  const card = () => ({ id: NOTE_ID, title: payload.post.title, at: Date.now() });
  scratch.cli(['check', note]);
  return {
    begin: () => ['begin', note, '--notes', notes()],
    status: () => ['status'],
    readback: () => [
      'readback',
      form(),
      '--latch',
      scratch.write('latch.json', latchProof(status().run_id)),
    ],
    approve: () => ['approve', approvalCode(status().preview.page)],
    clear: () => ['clear', form()],
    confirm: () => ['confirm', '--notes', notes(card()), '--edit', form({ note_id: NOTE_ID })],
  };
}

async function prepare(scratch: Scratch, timed: string): Promise<Invocation> {
  const ledger = scratch.write('home/accounts/default/ledger.jsonl', longLedger());
  scratch.cli(['account', 'accept-risk']);
  for (const [name, argsOf] of Object.entries(await commandsOfRun(scratch))) {
    const args = ['publish', ...argsOf()];
    if (name === timed) {
      // Cut back, not rewritten: the command's own fsync would else flush all 10,000 entries.
      const { size } = statSync(ledger);
      return { args, beforeEach: () => truncateSync(ledger, size) };
    }
    scratch.cli(args);
  }
  throw new Error(`No stage is named ${timed}`);
}

/** `readback` draws the preview, so it has no target. */
export const cases: BenchCase[] = ['begin', 'status', 'approve', 'clear', 'confirm'].map(
  (stage) => ({
    name: `publish ${stage}, 10,000 ledger entries`,
    maxStarts: 3,
    prepare: (scratch) => prepare(scratch, stage),
  }),
);
