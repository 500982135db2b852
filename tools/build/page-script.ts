// The interpreter that runs inside the page. `page script` wraps it with a reader from the site map.
import { build } from 'esbuild';
import { skillPath } from '../../src/system/paths.ts';

export async function buildPageScript(): Promise<void> {
  await build({
    entryPoints: [skillPath('src', 'site', 'page', 'interpreter.ts')],
    outfile: skillPath('dist', 'page', 'interpreter.js'),
    bundle: true,
    format: 'iife',
    globalName: 'interpreter',
    target: 'chrome110',
    minify: true,
    logLevel: 'warning',
  });
}
