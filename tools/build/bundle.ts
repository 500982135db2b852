// One CommonJS file for each command group and script. CommonJS, because Node loads it several
// times faster than split ES modules, and a module behind import() then costs nothing until used.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { skillPath } from '../../src/system/paths.ts';
import { NODE_BUNDLE } from './options.ts';
import { buildVendorFiles, vendorPlugin } from './vendor.ts';

function entriesIn(folder: string): { in: string; out: string }[] {
  if (!existsSync(skillPath('src', 'cli', folder))) return [];
  return readdirSync(skillPath('src', 'cli', folder))
    .filter((file) => file.endsWith('.ts') && !file.endsWith('.test.ts'))
    .map((file) => ({ in: `src/cli/${folder}/${file}`, out: `${folder}/${file.slice(0, -3)}` }));
}

export async function bundle(): Promise<void> {
  for (const folder of ['commands', 'scripts']) {
    rmSync(skillPath('dist', folder), { recursive: true, force: true });
  }
  const packages = new Set<string>();
  await build({
    ...NODE_BUNDLE,
    // Every bundle sits two folders below the root, as src/system/paths.ts does.
    entryPoints: [
      { in: 'src/cli/main.ts', out: 'cli/main' },
      ...entriesIn('commands'),
      ...entriesIn('scripts'),
    ],
    outdir: 'dist',
    plugins: [vendorPlugin(packages)],
  });
  await buildVendorFiles(packages);
}
