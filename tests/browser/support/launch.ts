// The only way in which the driver is launched: left to itself, it attaches to the user's own
// Chrome and reaches the real site.
import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { skillPath } from '../../../src/system/paths.ts';
import { isFile } from '../../../src/system/programs.ts';
import { quoteForShell } from '../../../src/system/shell.ts';
import { driverModules } from '../../support/driver.ts';
import { findChromium } from './chromium.ts';

/** The variables that give the driver a browser of its own, in which every host is the stand-in. */
export async function launchSettings(port, socketFolder) {
  const browserArguments = [
    // Chromium refuses to use its sandbox as root.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    '--disable-gpu',
    '--disable-quic',
    '--no-proxy-server',
    `--host-resolver-rules=MAP * 127.0.0.1:${port}`,
  ];
  return {
    AGENT_BROWSER_NO_AUTO_CONNECT: '1',
    AGENT_BROWSER_FORCE_LAUNCH: '1',
    AGENT_BROWSER_EXECUTABLE_PATH: await findChromium(),
    AGENT_BROWSER_ARGS: browserArguments.join(','),
    AGENT_BROWSER_IGNORE_HTTPS_ERRORS: '1',
    AGENT_BROWSER_SOCKET_DIR: socketFolder,
    AGENT_BROWSER_IDLE_TIMEOUT_MS: '600000',
  };
}

/** The npm launcher would add a Node start to every call. */
function nativeDriver() {
  const ending = process.platform === 'win32' ? '.exe' : '';
  const name = `agent-browser-${process.platform}-${process.arch}${ending}`;
  const path = driverModules('agent-browser-stealth', 'bin', name);
  chmodSync(path, 0o755);
  return path;
}

/** Makes `name` a command in `folder`, for sh and, on Windows, for PowerShell too. */
export function writeCommand(folder, name, words) {
  mkdirSync(folder, { recursive: true });
  const line = words.map((word) => quoteForShell(word, 'sh')).join(' ');
  writeFileSync(join(folder, name), `#!/bin/sh\nexec ${line} "$@"\n`, { mode: 0o755 });
  if (process.platform !== 'win32') return;
  writeFileSync(join(folder, `${name}.cmd`), `@"${words.join('" "')}" %*\r\n`);
}

/** Fills a folder for PATH with the references' two commands. Returns the skill's program. */
export function writeSkillCommands(folder, skillFolder = skillPath()) {
  const program = resolve(skillFolder, 'bin', 'xhs-skill.mjs');
  if (!isFile(program)) throw new Error(`${skillFolder} is not the skill's folder: no ${program}`);
  writeCommand(folder, 'agent-browser-stealth', [nativeDriver()]);
  writeCommand(folder, 'xhs-skill', [process.execPath, program]);
  return program;
}
