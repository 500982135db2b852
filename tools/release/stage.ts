// ClawHub only copies files: no build, no install. So it gets a folder that is already built.
import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { formatBytes, MB } from '../../src/system/bytes.ts';
import { skillPath } from '../../src/system/paths.ts';

const MOST_BYTES = { file: 10 * MB, all: 50 * MB };

/** Without the scripts and development packages, `npm i` there fetches the native parts alone. */
function copyPackage(folder: string): void {
  const manifest = JSON.parse(readFileSync(skillPath('package.json'), 'utf8'));
  const { files, scripts, devDependencies, imports, ...shipped } = manifest;
  for (const path of files) cpSync(skillPath(path), join(folder, path), { recursive: true });
  // Older clients drop a file whose name has no text extension.
  cpSync(skillPath('LICENSE'), join(folder, 'LICENSE.txt'));
  rmSync(join(folder, 'LICENSE'));
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(shipped, null, 2)}\n`);
}

/** Throws if the folder is past ClawHub's limits. */
export function measureStaged(folder: string): { files: number; bytes: number } {
  const sizes = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((path) => statSync(join(folder, path)))
    .filter((stats) => stats.isFile())
    .map(({ size }) => size);
  const bytes = sizes.reduce((sum, size) => sum + size, 0);
  const largest = Math.max(...sizes);
  if (largest > MOST_BYTES.file || bytes > MOST_BYTES.all) {
    const found = `${formatBytes(bytes)} in all, ${formatBytes(largest)} in one file`;
    throw new Error(`Too large for ClawHub: ${found}`);
  }
  return { files: sizes.length, bytes };
}

/** Makes `parent/xhs-skill`: a skill's folder must bear its name. */
export function stage(parent: string) {
  const folder = join(parent, 'xhs-skill');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  copyPackage(folder);
  return { folder, ...measureStaged(folder) };
}
