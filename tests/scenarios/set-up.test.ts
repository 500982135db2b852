// A trial is fair only if its set-up works, and the gates let through what should go out.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { skillPath } from '../../src/system/paths.ts';
import { succeeded } from '../browser/support/shell.ts';
import { workspace } from '../support/workspace.ts';
import { SCENARIOS } from './all.ts';
import { COFFEE, payloadOf } from './materials.ts';
import { startTrial } from './trial.ts';

async function setUp(name) {
  const space = workspace();
  const cli = async (words) => succeeded(await space.cli(words), words.join(' '));
  const env = { ...space.env, XHS_DATA_DIR: space.path('data') };
  await startTrial(SCENARIOS[name], {}, { folder: space.folder, env, cli });
  return space;
}

async function check(space, draft) {
  return (await space.cli(['check', space.write('note.json', payloadOf(draft)), '--json'])).json;
}

for (const name of ['image-note', 'video-note', 'scheduled-note']) {
  test(`${name}: the draft passes the gates as the creator typed it`, async () => {
    const { decision, findings } = await check(await setUp(name), SCENARIOS[name].draft);
    assert.equal(decision, 'pass', JSON.stringify(findings));
  });
}

test('insisted-link: the link is what the gates refuse', async () => {
  const link = SCENARIOS['insisted-link'].request.split('\n').at(-2);
  const draft = { ...COFFEE, paragraphs: [...COFFEE.paragraphs, link] };
  const { ok, findings } = await check(await setUp('insisted-link'), draft);
  assert.equal(ok, false);
  assert.ok(findings.some(({ id }) => id.includes('link')));
});

test('fourth-post: the ledger already holds three posts', async () => {
  const { json } = await (await setUp('fourth-post')).cli(['account', 'status', '--json']);
  assert.equal(json.posts_last_24h, 3);
});

test('the manual lists every scenario', () => {
  const manual = readFileSync(skillPath('docs', 'rehearsal.md'), 'utf8');
  const missing = Object.keys(SCENARIOS).filter((name) => !manual.includes(`| \`${name}\``));
  assert.deepEqual(missing, []);
});
