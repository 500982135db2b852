import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { test } from 'node:test';
import { skillPath } from '../../src/system/paths.ts';
import { runProcess, workspace } from '../support/workspace.ts';

const space = workspace();

test('a missing option or an unknown command is exit 2; a bad flag or value is exit 1', async () => {
  const calls = [
    [2, 'MISSING_OPTION', /--in FILE/, ['cookies', 'status']],
    [2, 'MISSING_OPTION', /--in/, ['cookies', 'status', '--in=']],
    [2, 'UNKNOWN_COMMAND', /"cookies"/, ['cookie']],
    [2, 'UNKNOWN_COMMAND', /"status"/, ['cookies', 'statsu']],
    [1, 'UNKNOWN_OPTION', /"--in"/, ['cookies', 'status', '--inn', 'a']],
    [1, 'BAD_CHOICE', /"hot"/, ['check', 'a', '--mode', 'hto']],
    [1, 'BAD_VALUE', /--account/, ['account', 'status', '--account', '../up']],
  ];
  for (const [exitCode, code, words, args] of calls) {
    const result = await space.cli(['--json', ...args]);
    const { error } = result.json;
    assert.deepEqual([result.code, result.json.ok, error.code], [exitCode, false, code]);
    assert.match(error.message + error.hint, words);
  }
});

test('the language follows the locale, unless a flag names one', async () => {
  const error = async (LANG, ...flags) =>
    (await space.cli(['nothing', ...flags], { env: { LANG } })).stderr;
  assert.match(await error('zh_CN.UTF-8'), /没有这个命令/);
  assert.match(await error('C'), /没有这个命令/);
  assert.match(await error('de_DE.UTF-8'), /Unknown command/);
  assert.match(await error('zh_CN.UTF-8', '--lang', 'en'), /Unknown command/);
});

test("a file's name cannot steer the terminal", async () => {
  const { stderr } = await space.cli(['cookies', 'status', '--in', 'a\u001B[2J\u0007b']);
  assert.match(stderr, /a\uFFFD\[2J\uFFFDb/);
});

test('compiled code is not reused for a changed bundle of the same length', async () => {
  cpSync(skillPath('bin', 'load.cjs'), space.path('skill/bin/load.cjs'));
  const program = `const loader = require('./skill/bin/load.cjs');
    console.log(loader.loadBundle('one')()); loader.keepCompiledCode();`;
  for (const answer of ['old', 'new']) {
    space.write('skill/dist/one.cjs', `module.exports = () => '${answer}';`);
    for (const call of ['first', 'cached']) {
      const { stdout } = await runProcess(process.execPath, ['-e', program], { cwd: space.folder });
      assert.equal(stdout.trim(), answer, call);
    }
  }
});
