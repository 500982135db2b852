import type { BuildOptions } from 'esbuild';
import { skillPath } from '../../src/system/paths.ts';

export const NODE_BUNDLE = {
  absWorkingDir: skillPath(),
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  define: {
    'import.meta.dirname': '__dirname',
    'import.meta.filename': '__filename',
    'import.meta.url': '__filename',
  },
  // jsonc-parser's main file hides its require() calls from bundlers.
  alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  logLevel: 'warning',
} satisfies BuildOptions;
