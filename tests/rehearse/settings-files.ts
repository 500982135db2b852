import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { quoteForPowerShell, quoteForShell } from '../../src/system/shell.ts';

const HEADER = '# Points the driver at the stand-in, and the skill at files of its own.';

function shLines({ variables, bin, work }) {
  const quote = (value) => quoteForShell(value, 'sh');
  return [
    HEADER,
    ...Object.entries(variables).map(([name, value]) => `export ${name}=${quote(value)}`),
    // `pwd` gives the form that PATH needs in Git Bash.
    `export PATH="$(cd ${quote(bin)} && pwd):$PATH"`,
    `cd ${quote(work)}`,
  ];
}

function powerShellLines({ variables, bin, work }) {
  return [
    `\uFEFF${HEADER}`,
    ...Object.entries(variables).map(
      ([name, value]) => `$env:${name} = ${quoteForPowerShell(value)}`,
    ),
    `$env:PATH = ${quoteForPowerShell(bin)} + [IO.Path]::PathSeparator + $env:PATH`,
    `Set-Location -LiteralPath ${quoteForPowerShell(work)}`,
  ];
}

/** Each also moves to the working folder, so that a real account's `data/` is never touched. */
export function writeSettingsFiles(folder, settings) {
  const files = { sh: join(folder, 'settings.sh'), powershell: join(folder, 'settings.ps1') };
  writeFileSync(files.sh, `${shLines(settings).join('\n')}\n`);
  writeFileSync(files.powershell, `${powerShellLines(settings).join('\r\n')}\r\n`);
  return files;
}
