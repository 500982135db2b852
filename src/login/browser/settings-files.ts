// An agent's shell forgets its variables between calls, so they go in a file to load each time.
import { chmodSync } from 'node:fs';
import { dirname } from 'node:path';
import { accountPath, dataPath, DEFAULT_ACCOUNT, skillPath } from '../../system/paths.ts';
import { quoteForPowerShell, quoteForShell, type Shell } from '../../system/shell.ts';
import { ensureFolder, writeFile } from '../../system/write-file.ts';
import { launchVariables } from './launch-options.ts';

type Variables = Record<string, string>;

export interface BrowserSettings {
  variables: Variables;
  files: Record<Shell, string>;
}

const HEADER = '# xhs_browser_settings_v1, written by `xhs-skill browser settings`.';
const nodeAndProgram = () => [process.execPath, skillPath('bin', 'xhs-skill.mjs')];
const quoteForSh = (value: string) => quoteForShell(value, 'sh');

/** A file on PATH, because a plain sh allows no hyphen in a function's name. */
function writeShCommand(): string {
  const command = dataPath('bin', 'xhs-skill');
  writeFile(command, `#!/bin/sh\nexec ${nodeAndProgram().map(quoteForSh).join(' ')} "$@"\n`);
  chmodSync(command, 0o700);
  return command;
}

function shLines(variables: Variables): string[] {
  // `pwd` gives the form that PATH needs in Git Bash, where a drive's colon would split it.
  const folder = `$(cd ${quoteForSh(dirname(writeShCommand()))} && pwd)`;
  return [
    HEADER,
    ...Object.entries(variables).map(([name, value]) => `export ${name}=${quoteForSh(value)}`),
    `export PATH="${folder}:$PATH"`,
  ];
}

function powerShellLines(variables: Variables): string[] {
  const call = `& ${nodeAndProgram().map(quoteForPowerShell).join(' ')} @args`;
  return [
    // Windows PowerShell reads a script as UTF-8 only if it starts with a byte-order mark.
    `\uFEFF${HEADER}`,
    ...Object.entries(variables).map(
      ([name, value]) => `$env:${name} = ${quoteForPowerShell(value)}`,
    ),
    '$OutputEncoding = [Console]::OutputEncoding = New-Object System.Text.UTF8Encoding $false',
    `function xhs-skill { if ($MyInvocation.ExpectingInput) { $input | ${call} } else { ${call} } }`,
  ];
}

export function writeBrowserSettings(account: string): BrowserSettings {
  const variables = launchVariables(account);
  const stem = dataPath(account === DEFAULT_ACCOUNT ? 'xhs-env' : `xhs-env-${account}`);
  const files = { sh: `${stem}.sh`, powershell: `${stem}.ps1` };
  ensureFolder(accountPath(account, 'profile'));
  ensureFolder(dataPath('readings'));
  writeFile(files.sh, `${shLines(variables).join('\n')}\n`);
  writeFile(files.powershell, `${powerShellLines(variables).join('\r\n')}\r\n`);
  return { variables, files };
}
