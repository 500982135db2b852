import assert from 'node:assert/strict';
import { readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { listSkillFiles } from '../../node_modules/clawhub/dist/skills.js';
import { skillPath } from '../../src/system/paths.ts';
import { measureStaged, stage } from '../../tools/release/stage.ts';
import { runProcess, workspace } from '../support/workspace.ts';
import { startRegistry } from './loopback-registry.ts';
import {
  assertDecodesCode,
  assertPassesNote,
  assertSucceeded,
  megabytesIn,
  newUser,
  npm,
} from './user.ts';

const maintainer = workspace();
const staged = stage(maintainer.path('release'));
// The client's own choice of files is what a real release would upload.
const uploaded = await listSkillFiles(staged.folder);
const registry = await startRegistry(
  Object.fromEntries(uploaded.map(({ relPath, bytes }) => [relPath, bytes])),
);
after(registry.close);

function clawhub(space, args) {
  const env = {
    ...space.env,
    HOME: space.folder,
    CLAWHUB_REGISTRY: registry.url,
    CLAWHUB_SITE: registry.url,
    CLAWHUB_CONFIG_PATH: space.path('clawhub.json'),
    CLAWHUB_DISABLE_TELEMETRY: '1',
  };
  const client = skillPath('node_modules', 'clawhub', 'bin', 'clawdhub.js');
  const words = [client, '--no-input', ...args];
  return runProcess(process.execPath, words, { cwd: space.folder, env }).then(assertSucceeded);
}

test('the staged folder is a valid skill, whole, with notices and no tests', async () => {
  const validator = skillPath('node_modules', 'skills-ref', 'dist', 'cli.js');
  assertSucceeded(await runProcess(process.execPath, [validator, 'validate', staged.folder]));
  assert.equal(uploaded.length, staged.files);
  assert.deepEqual(
    uploaded.filter(({ relPath }) => /^(src|tests|tools)\//.test(relPath)),
    [],
  );
  const notices = readFileSync(join(staged.folder, 'dist', 'THIRD_PARTY_NOTICES.md'), 'utf8');
  assert.match(notices, /## mediabunny .*MPL-2\.0[^]*Mozilla Public License/);
});

test('a folder past the limits is refused', () => {
  const space = workspace();
  truncateSync(space.write('large', ''), 11 * 1024 * 1024);
  assert.throws(() => measureStaged(space.folder), /Too large/);
});

test('the dry run of docs/releasing.md would publish the skill, and sends nothing', async () => {
  const manual = readFileSync(skillPath('docs', 'releasing.md'), 'utf8');
  const [, line] = /^npx clawhub (.*--dry-run.*)$/m.exec(manual);
  const { stdout } = await clawhub(maintainer, [
    ...line.replace('BUMP', 'major').split(' '),
    '--json',
  ]);
  assert.match(stdout, /"slug": ?"xhs-skill"/);
  assert.match(stdout, /"version": ?"2\.0\.0"/);
  assert.deepEqual([...registry.methods], ['GET']);
});

test('installed by the client, it works in part at once and in full after npm i', async (context) => {
  const user = await newUser();
  await clawhub(user, ['--workdir', user.folder, 'install', 'xhs-skill']);
  const folder = user.path('skills', 'xhs-skill');
  const program = join(folder, 'bin', 'xhs-skill.mjs');
  const run = (...args) => user.node(program, ...args, '--json');

  await assertDecodesCode(user, program);
  const header = await run('cookies', 'to-header', '--in', user.write('cookies.json', { a: '1' }));
  assert.equal(header.json.header, 'a=1');
  const scanned = await run('scan', user.write('notes.jsonl', '{"id": 1, "body": "加薇信abc123"}'));
  assert.notEqual(scanned.json.decision, 'pass');
  const unchecked = await run('check', 'note.json');
  assert.deepEqual([unchecked.code, unchecked.json.ok], [1, false]);
  assert.match(unchecked.stdout, /npm i/);

  await npm(user, ['install'], folder);
  context.diagnostic(`${megabytesIn(folder).toFixed(1)} MB installed`);
  await assertPassesNote(user, program);
  assertSucceeded(await run('media', 'fit', 'code.png', '--out', 'fitted.jpg'));
  assertSucceeded(await run('page', 'script', 'home'));
  const { checks } = (await run('doctor')).json;
  assert.equal(checks.find(({ id }) => id === 'packages').status, 'ok');
});
