import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// Top to bottom. A folder may import its own layer and those below it, never one above.
const LAYERS = [
  ['cli', 'library'],
  ['doctor'],
  ['publish', 'analytics', 'packs', 'draft'],
  ['gate', 'login', 'account', 'site'],
  ['note', 'media'],
  ['system'],
];

const importDirection = LAYERS.slice(1).map((layer, index) => {
  const above = LAYERS.slice(0, index + 1).flat();
  const pattern = {
    regex: `^(\\.\\./)+(${above.join('|')})/`,
    message: 'Imports point one way: see docs/architecture.md.',
  };
  // no-restricted-imports does not look at import(), which is how commands load their work.
  const dynamicImport = {
    selector: `ImportExpression[source.value=/${pattern.regex.replaceAll('/', '\\u002F')}/]`,
    message: pattern.message,
  };
  return {
    files: layer.map((folder) => `src/${folder}/**/*.ts`),
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns: [pattern] }],
      'no-restricted-syntax': ['error', dynamicImport],
    },
  };
});

export default defineConfig(
  globalIgnores(['dist', 'generated', 'data', 'release', '.cache']),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-nested-ternary': 'error',
      'max-depth': ['error', 4],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**/*.ts', 'tools/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: { 'max-lines': ['error', { max: 300, skipBlankLines: true, skipComments: true }] },
  },
  { files: ['tests/stand-in/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  importDirection,
);
