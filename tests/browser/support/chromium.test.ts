import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { scratchFolder } from '../../support/workspace.ts';
import { findChromium } from './chromium.ts';

const bareMachine = (install) => ({
  env: {},
  cache: join(scratchFolder(), 'cache'),
  findOwn: () => undefined,
  install,
});

test('two that ask at once get one install, and neither goes on before it ends', async () => {
  const events = [];
  const machine = bareMachine(async (launcher) => {
    writeFileSync(launcher, '');
    await sleep(200);
    events.push('installed');
  });
  const ask = async () => events.push(await findChromium(machine));
  await Promise.all([ask(), ask()]);
  const launcher = join(machine.cache, 'chromium');
  assert.deepEqual(events, ['installed', launcher, launcher]);
});

test("the machine's own browser is used without an install", async () => {
  const machine = { ...bareMachine(assert.fail), findOwn: () => '/usr/bin/chromium' };
  assert.equal(await findChromium(machine), '/usr/bin/chromium');
});

test('no browser is a failure that names the setting', async () => {
  const machine = bareMachine(() => undefined);
  await assert.rejects(findChromium(machine), /set AGENT_BROWSER_EXECUTABLE_PATH/);

  const env = { AGENT_BROWSER_EXECUTABLE_PATH: join(machine.cache, 'absent') };
  await assert.rejects(findChromium({ ...machine, env }), /absent, which does not exist/);
});
