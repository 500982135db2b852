// One CommonJS file for each command group and script. CommonJS, because Node loads it several
// times faster than split ES modules, and a module behind import() then costs nothing until used.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { skillPath } from '../../src/system/paths.ts';
import { escapeNonAscii } from '../../src/system/shell.ts';
import { NODE_BUNDLE } from './options.ts';
import { buildVendorFiles, vendorPlugin } from './vendor.ts';

function entriesIn(folder: string): { in: string; out: string }[] {
  return readdirSync(skillPath('src', 'cli', folder))
    .filter((file) => file.endsWith('.ts') && !file.endsWith('.test.ts'))
    .map((file) => ({ in: `src/cli/${folder}/${file}`, out: `${folder}/${file.slice(0, -3)}` }));
}

/** Returns the paths of all the files that went into the bundles. */
export async function bundle(): Promise<string[]> {
  const packages = new Set<string>();
  const own = await build({
    ...NODE_BUNDLE,
    // Every bundle sits two folders below the root, as src/system/paths.ts does.
    entryPoints: [
      { in: 'src/cli/main.ts', out: 'cli/main' },
      { in: 'src/library/index.ts', out: 'library/index' },
      ...entriesIn('commands'),
      ...entriesIn('scripts'),
    ],
    outdir: 'dist',
    plugins: [vendorPlugin(packages)],
  });
  // bin/load.cjs reads these as ASCII, and esbuild leaves regular expressions unescaped.
  for (const file of Object.keys(own.metafile.outputs).map((path) => skillPath(path))) {
    writeFileSync(file, escapeNonAscii(readFileSync(file, 'utf8')));
  }
  const vendor = await buildVendorFiles(packages);
  return [own, vendor].flatMap(({ metafile }) => Object.keys(metafile.inputs));
}
