// Tests and benchmarks keep each extra in a folder of its own, so the rest still run without it.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Extra, extraPackages } from '../src/system/extras.ts';
import { skillPath } from '../src/system/paths.ts';

/** Installs the packages on first use, running none of their scripts. Returns their folder. */
export function installApart(packages: string[]): string {
  const cache = skillPath('node_modules', '.cache', 'extras');
  const folder = join(cache, packages.join('+').replace(/[^\w.+]/g, '-'));
  if (existsSync(folder)) return folder;

  mkdirSync(cache, { recursive: true });
  const staging = mkdtempSync(join(cache, 'installing-'));
  try {
    writeFileSync(join(staging, 'package.json'), '{}');
    const install = `npm install --ignore-scripts --no-audit --no-fund ${packages.join(' ')}`;
    execSync(`${install} --prefix .`, { cwd: staging, stdio: 'pipe' });
    // Another test file may have finished the same install meanwhile.
    if (!existsSync(folder)) renameSync(staging, folder);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
  return folder;
}

/** Returns the value for XHS_EXTRAS_DIR. */
export function installExtra(extra: Extra): string {
  return installApart(extraPackages(extra));
}
