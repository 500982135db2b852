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
  // jsonc-parser's main file also sets up its formatter, which is slow to load and unused.
  alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/impl/parser.js' },
  // bin/load.cjs gives a bundle `require`, and no `import()`.
  supported: { 'dynamic-import': false },
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  metafile: true,
  logLevel: 'warning',
} as const satisfies BuildOptions;
