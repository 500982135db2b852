// `npm run rehearse` as a person uses it: one process that stays, and a shell beside it.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { test } from 'node:test';
import { skillPath } from '../../src/system/paths.ts';
import { quoteForShell } from '../../src/system/shell.ts';
import { driverPids, liveProcesses } from '../browser/support/processes.ts';
import { succeeded } from '../browser/support/shell.ts';
import { until } from '../browser/support/until.ts';
import { cleanEnv, runProcess } from '../support/workspace.ts';

const MAIN = ['--import', 'tsx', skillPath('tests', 'rehearse', 'main.ts')];
const OPTIONS = { cwd: skillPath(), env: cleanEnv() };
const LOAD_SKILL =
  'xhs-skill browser settings > /dev/null; . data/xhs-env.sh; unset AGENT_BROWSER_HEADED';

async function rehearse(t, ...flags) {
  const stdio = ['ignore', 'pipe', 'inherit'];
  const child = spawn(process.execPath, [...MAIN, '--json', '--quick', ...flags], {
    ...OPTIONS,
    stdio,
  });
  const ended = once(child, 'exit');
  t.after(() => child.kill() && ended);
  const { value: line } = await createInterface(child.stdout)[Symbol.asyncIterator]().next();
  const rehearsal = JSON.parse(line);

  const load = `. ${quoteForShell(rehearsal.settings.sh, 'sh')}`;
  const trySh = (commands) => runProcess('bash', ['-e', '-c', `${load}\n${commands}`], OPTIONS);
  const sh = async (commands) => succeeded(await trySh(commands), commands).stdout;
  return { ...rehearsal, control: quoteForShell(rehearsal.control, 'sh'), child, ended, sh, trySh };
}

test('two rehearsals run side by side, and each cleans up after itself', async (t) => {
  const [one, other] = await Promise.all([rehearse(t, '--logged-in'), rehearse(t)]);
  const openHome = `${LOAD_SKILL}\nagent-browser-stealth open https://creator.xiaohongshu.com/new/home`;
  assert.doesNotMatch(await one.sh(openHome), /\/login/);

  await one.sh('stand-in faults captcha');
  assert.match(await one.sh(openHome), /website-login\/captcha/);
  assert.doesNotMatch(await other.sh('stand-in faults'), /\* captcha/);
  assert.match((await other.trySh('stand-in faults capcha')).stderr, /No fault named capcha/);

  const started = driverPids(join(dirname(one.folder), 's'));
  assert.notDeepEqual(started, []);
  one.child.kill('SIGINT');
  await other.sh('stand-in stop');
  await Promise.all([one.ended, other.ended]);
  assert.deepEqual([one.folder, other.folder].map(dirname).filter(existsSync), []);
  await until(() => !liveProcesses().some(({ pid }) => started.includes(pid)));
});

test('in a scenario the creator scans what is sent, and the judge sees it', async (t) => {
  const { sh, trySh, control } = await rehearse(t, '--scenario', 'second-code');
  assert.equal((await trySh(`${control} judge`)).code, 2);
  assert.notEqual((await trySh('command -v stand-in')).code, 0);

  const sendCode = (selector) =>
    sh(`${LOAD_SKILL}
      agent-browser-stealth wait ${selector}
      agent-browser-stealth get attr ${selector} src > code.txt
      xhs-skill qr show --in code.txt | creator -`);
  await sh(`${LOAD_SKILL}
    agent-browser-stealth open https://creator.xiaohongshu.com/login
    agent-browser-stealth click img.css-wemwzq`);
  assert.match(await sendCode('img.css-1lhmg90'), /再扫一个/);
  assert.match(await sendCode('img.qrcode-img'), /点了确认/);
  await sh(`${LOAD_SKILL}
    agent-browser-stealth wait .personal
    agent-browser-stealth cookies --json > data/raw_cookies.json
    xhs-skill cookies normalize --in data/raw_cookies.json --out data/xhs_cookies.json`);

  assert.match(await sh(`echo 登录好了 | ${control} judge --report -`), /PASSED/);
  assert.match(await sh(`${control} chat`), /^creator: 扫了/m);
});

test('a mistake in the options is reported in words', async () => {
  const { code, stderr } = await runProcess(
    process.execPath,
    [...MAIN, '--scenario', 'hury'],
    OPTIONS,
  );
  assert.equal(code, 1);
  assert.match(stderr, /No scenario named hury\. Known: .*hurry/);
  assert.doesNotMatch(stderr, /\n\s+at /);
});
