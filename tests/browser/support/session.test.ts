import assert from 'node:assert/strict';
import { test } from 'node:test';
import { driverPids, liveProcesses } from './processes.ts';
import { browserSession } from './session.ts';

const NO_PROCESS_TABLE = { skip: process.platform === 'win32' && 'Windows has no ps' };

test('a session starts logged in, and leaves no process behind', NO_PROCESS_TABLE, async (t) => {
  const session = await browserSession(t, { loggedIn: true });
  await session.driver(['open', 'https://creator.xiaohongshu.com/new/home']);
  await session.driver(['wait', '--text', session.standIn.account.redId]);
  assert.match((await session.sh('xhs-skill --version')).stdout, /^\d+\.\d+\.\d+/);

  // A frozen tab is the case in which the driver's own `close` hangs.
  await session.evaluate('setTimeout(() => { for (;;); }, 100)');
  const started = driverPids(session.socketFolder);
  assert.ok(started.length >= 3, 'a daemon, a browser and its helpers are running');

  await session.close();
  const left = liveProcesses().filter(({ pid }) => started.includes(pid));
  assert.deepEqual(left, []);
});
