// One rehearsal to a process: it lasts until the process exits, and takes its files with it.
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { extrasFolder } from '../../src/system/extras.ts';
import { HOUR } from '../../src/system/time.ts';
import { launchSettings, writeSkillCommands } from '../browser/support/launch.ts';
import { killDriver } from '../browser/support/processes.ts';
import { agentShell, succeeded } from '../browser/support/shell.ts';
import { startTrial } from '../scenarios/trial.ts';
import { LIFELIKE_DELAYS } from '../stand-in/faults.ts';
import { startStandIn } from '../stand-in/stand-in.ts';
import { cleanEnv, runProcess } from '../support/workspace.ts';
import { standInCommand } from './controls.ts';
import { serveCommands } from './remote-commands.ts';
import { writeSettingsFiles } from './settings-files.ts';

function makeFolders() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'xhs-rehearsal-')));
  const [work, home, bin, sockets] = ['work', 'home', 'bin', 's'].map((name) => join(root, name));
  for (const folder of [work, bin, sockets]) mkdirSync(folder);
  process.on('exit', () => {
    killDriver(sockets);
    rmSync(root, { recursive: true, force: true, maxRetries: 10 });
  });
  return { root, work, home, bin, sockets };
}

/** Leaves the login in the account's profile, as yesterday's work would have. */
async function logIn(standIn, space, stateFile) {
  const { driver } = agentShell(space);
  writeFileSync(stateFile, JSON.stringify(standIn.loginState()));
  await space.cli(['browser', 'settings']);
  await driver(['state', 'load', stateFile]);
  await driver(['close']);
  rmSync(stateFile);
}

export async function startRehearsal({ scenario, faults, notes, loggedIn, isQuick, skillFolder }) {
  const standIn = await startStandIn({ faults, notes, delays: isQuick ? {} : LIFELIKE_DELAYS });
  const { root, work, home, bin, sockets } = makeFolders();
  const program = writeSkillCommands(bin, skillFolder);
  const variables = {
    ...(await launchSettings(standIn.port, sockets)),
    AGENT_BROWSER_IDLE_TIMEOUT_MS: String(HOUR),
    XHS_HOME: home,
    XHS_DATA_DIR: join(work, 'data'),
    // OCR and fonts are large, so those already installed are shared.
    ...(existsSync(extrasFolder()) && { XHS_EXTRAS_DIR: extrasFolder() }),
  };
  const env = { ...cleanEnv(), ...variables, PATH: `${bin}${delimiter}${process.env.PATH}` };
  const cli = async (words) =>
    succeeded(await runProcess(process.execPath, [program, ...words], { cwd: work, env }), words);
  const space = { folder: work, env, cli };

  if (loggedIn) await logIn(standIn, space, join(root, 'login.json'));
  const trial = scenario && (await startTrial(scenario, standIn, space));

  const offer = await serveCommands(sockets);
  if (trial) offer(bin, 'creator', trial.chat);
  // An agent on trial must not find the command that scans codes and lifts faults.
  const control = offer(trial ? root : bin, 'stand-in', standInCommand(standIn, trial));

  return {
    folder: work,
    settings: writeSettingsFiles(root, { variables, bin, work }),
    control,
    request: scenario?.request,
  };
}
