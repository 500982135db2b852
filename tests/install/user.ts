// Someone outside the checkout, with a note, a login code and cookies.
import assert from 'node:assert/strict';
import { lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { LOGIN_URL, makeQr } from '../support/media.ts';
import { writeNote } from '../support/notes.ts';
import { runProcess, workspace } from '../support/workspace.ts';

export function assertSucceeded(result) {
  assert.equal(result.code, 0, result.stdout + result.stderr);
  return result;
}

/** Without the settings that `npm test` passes down, which name the checkout as the project. */
export function npm(space, args, cwd = space.folder) {
  const ofOurRun = /^npm_(package|lifecycle|config_(local_)?prefix)|^INIT_CWD$/i;
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !ofOurRun.test(name)),
  );
  const quiet = ['--no-audit', '--no-fund', '--prefer-offline'];
  const shell = process.platform === 'win32';
  return runProcess('npm', [...args, ...quiet], { cwd, env, shell }).then(assertSucceeded);
}

export function megabytesIn(folder) {
  const sizes = readdirSync(folder, { recursive: true }).map(
    (path) => lstatSync(join(folder, path)).size,
  );
  return sizes.reduce((sum, size) => sum + size, 0) / 1e6;
}

export async function newUser() {
  const space = workspace();
  await writeNote(space);
  space.write('code.png', await makeQr(LOGIN_URL));
  const node = (...args) =>
    runProcess(process.execPath, args, { cwd: space.folder, env: space.env });
  return { ...space, node };
}

export async function assertDecodesCode(user, program) {
  const shown = await user.node(program, 'qr', 'show', '--in', 'code.png', '--json');
  assert.equal(assertSucceeded(shown).json.qr_text, LOGIN_URL);
}

export async function assertPassesNote(user, program) {
  const checked = await user.node(program, 'check', 'note.json', '--json');
  assert.equal(assertSucceeded(checked).json.decision, 'pass');
}
