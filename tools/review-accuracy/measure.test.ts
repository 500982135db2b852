import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { NEEDS_SHARED, sharedPath } from '../../tests/support/shared-data.ts';
import { scanRows, tally } from './measure.ts';
import { isHeldOut } from './split.ts';

test('about a third of ids are held out', () => {
  const ids = Array.from({ length: 3000 }, (_, number) => `note-${number}`);
  assert.ok(Math.abs(ids.filter(isHeldOut).length - 1000) < 80);
});

test('verdicts are counted by part', async (context) => {
  const folder = mkdtempSync(join(tmpdir(), 'xhs-accuracy-'));
  context.after(() => rmSync(folder, { recursive: true }));
  const ids = Array.from({ length: 20 }, (_, number) => `note-${number}`);
  const [heldOut] = ids.filter(isHeldOut);
  const [first, second] = ids.filter((id) => !isHeldOut(id));
  const notes = [
    { id: first, body: '今天很开心' },
    { id: second, body: '全网第一' },
    { id: heldOut, body: '见 example.com' },
  ];
  const file = join(folder, 'notes.jsonl');
  writeFileSync(file, notes.map((note) => JSON.stringify(note)).join('\n'));

  const rows = await scanRows(file);
  assert.deepEqual(tally(rows, 'development'), { notes: 2, flagged: 1, blocked: 0 });
  assert.deepEqual(tally(rows, 'held out'), { notes: 1, flagged: 1, blocked: 1 });
  assert.deepEqual(tally(rows, 'all'), { notes: 3, flagged: 2, blocked: 1 });
});

// The development rows alone: a test that watched the others would let them steer the rules.
test('real notes are judged within the targets', NEEDS_SHARED, async () => {
  const measure = async (file) =>
    tally(await scanRows(sharedPath('data', 'review', file)), 'development');
  const ordinary = await measure('ordinary-notes.jsonl');
  assert.ok(ordinary.flagged / ordinary.notes <= 0.02);
  assert.ok(ordinary.blocked / ordinary.notes <= 0.005);
  const violations = await measure('violations.jsonl');
  assert.ok(violations.flagged / violations.notes >= 0.65);
});
