// A workspace, a stand-in and a browser pointed at it, for the length of one test.
import assert from 'node:assert/strict';
import { delimiter, join } from 'node:path';
import { startStandIn } from '../../stand-in/stand-in.ts';
import { scratchFolder, workspace } from '../../support/workspace.ts';
import { launchSettings, writeSkillCommands } from './launch.ts';
import { killDriver, stopDriver } from './processes.ts';
import { agentShell, succeeded } from './shell.ts';

const openSocketFolders = new Set();

// For a run that is cut short. It goes first, while the pid files are still there.
process.prependListener('exit', () => openSocketFolders.forEach(killDriver));
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

/**
 * `test` is node:test's context, which closes the session; without one, call `close()`.
 * `loggedIn` is true, or 'www' for the main site's cookie alone. The rest goes to `startStandIn`.
 */
export async function browserSession(test, { loggedIn = false, env = {}, ...options } = {}) {
  const standIn = await startStandIn(options);
  const socketFolder = scratchFolder();
  openSocketFolders.add(socketFolder);

  async function close() {
    if (!openSocketFolders.delete(socketFolder)) return;
    await stopDriver(socketFolder);
    await standIn.close();
    assert.deepEqual(standIn.record.errors, [], 'the stand-in itself failed');
  }
  test?.after(close);

  const commands = join(socketFolder, 'bin');
  writeSkillCommands(commands);
  const space = workspace({
    ...(await launchSettings(standIn.port, socketFolder)),
    PATH: `${commands}${delimiter}${process.env.PATH}`,
    // Whatever a killed browser leaves behind goes with the scratch folder.
    TMPDIR: socketFolder,
    XDG_CONFIG_HOME: socketFolder,
    ...env,
  });
  const shell = agentShell(space);
  succeeded(await space.cli(['browser', 'settings']), 'xhs-skill browser settings');

  if (loggedIn) {
    const state = standIn.loginState(loggedIn === 'www' ? 'www' : 'creator');
    await shell.driver(['state', 'load', space.write('stand-in-login.json', state)]);
  }
  return { ...space, ...shell, standIn, record: standIn.record, socketFolder, close };
}
