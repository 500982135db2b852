import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { skillPath } from '../../src/system/paths.ts';
import { readTree } from '../../tools/constraints/tree.ts';
import { LOGIN_URL } from '../support/media.ts';
import { scratchFolder } from '../support/workspace.ts';
import {
  assertDecodesCode,
  assertPassesNote,
  assertSucceeded,
  megabytesIn,
  newUser,
  npm,
} from './user.ts';

const MOST_MEGABYTES = 60;

/** The sources alone, so that each way in must do its own build. */
function copyOfSources() {
  const folder = scratchFolder();
  for (const path of readTree().keys()) cpSync(skillPath(path), join(folder, path));
  return folder;
}

async function installFor(user, source, context) {
  user.write('package.json', { private: true, type: 'module' });
  await npm(user, ['install', source]);
  const megabytes = megabytesIn(user.path('node_modules'));
  context.diagnostic(`${megabytes.toFixed(1)} MB installed`);
  assert.ok(megabytes <= MOST_MEGABYTES, `${megabytes} MB`);
  assert.ok(existsSync(user.path('node_modules/.bin/xhs-skill')));

  const program = user.path('node_modules/xhs-skill/bin/xhs-skill.mjs');
  await assertPassesNote(user, program);
  await assertDecodesCode(user, program);
}

const PROGRAM = `
import { checkNote, decodeQr, normalizeCookies, readExport, reviewText } from 'xhs-skill';

const table = await readExport('notes.csv');
export const answers: unknown[] = [
  (await checkNote('note.json')).decision,
  (await reviewText('加我微信领资料', { lang: 'en' })).ok,
  (await decodeQr('code.png')).qr_text,
  normalizeCookies('Cookie: a=1').cookies[0].name,
  table.kind === 'notes' && table.rows[0].views,
];
// @ts-expect-error There is no such mode.
export const misspelt = await checkNote({}, { mode: 'hto' }).catch((error) => error.code);
`;

test('a packed file installs, runs, and serves a typed program', async (context) => {
  const [sources, user] = [copyOfSources(), await newUser()];
  symlinkSync(skillPath('node_modules'), join(sources, 'node_modules'), 'junction');
  const { stdout } = await npm(user, ['pack', '--pack-destination', user.folder], sources);
  await installFor(user, `./${stdout.trim().split('\n').at(-1)}`, context);

  user.write('program.ts', PROGRAM);
  user.write('notes.csv', '笔记标题,首次发布时间,观看量\n一篇,2026-03-01 09:30,12\n');
  const compiler = skillPath('node_modules', 'typescript', 'bin', 'tsc');
  assertSucceeded(await user.node(compiler, '--strict', '--module', 'nodenext', 'program.ts'));
  const report = `import('./program.js').then(({ answers, misspelt }) =>
    console.log(JSON.stringify([...answers, misspelt, require('xhs-skill/schemas/payload.schema.json').title])))`;
  const { json } = assertSucceeded(await user.node('--input-type=commonjs', '-e', report));
  assert.deepEqual(json, ['pass', false, LOGIN_URL, 'a', 12, 'BAD_CHOICE', 'Payload']);
});

test('a git URL installs and runs', async (context) => {
  const sources = copyOfSources();
  const git = (...args) => execFileSync('git', ['-C', sources, ...args]);
  git('init', '--quiet');
  git('add', '.');
  git('-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-qm', 'sources');
  await installFor(await newUser(), `git+${pathToFileURL(sources).href}`, context);
});
