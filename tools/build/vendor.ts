// Each library is bundled once, into dist/vendor/, and loaded only when code that imports it runs.
import { isBuiltin } from 'node:module';
import { build, type Plugin } from 'esbuild';
import { NODE_BUNDLE } from './options.ts';

/** These hold native code, so npm installs them. */
const NATIVE = /^(sharp|@takumi-rs\/core)$/;
/** Small, and on the quick commands' path, where one more file would cost more than it saves. */
const INLINED = /^(@noble\/hashes|ajv|commander|fastest-levenshtein|jsonc-parser)(\/|$)/;

const fileStem = (specifier: string) => specifier.replace(/^@|\.m?js$/g, '').replace(/\W+/g, '-');

/** Redirects imports of libraries to their vendor files, and adds each one to `packages`. */
export function vendorPlugin(packages: Set<string>): Plugin {
  return {
    name: 'vendor',
    setup(bundler) {
      bundler.onResolve({ filter: /.*/, namespace: 'vendor' }, ({ path }) => ({
        path,
        external: true,
      }));
      // commander wants child_process for a feature that we do not use, and it is slow to load.
      bundler.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
        /node_modules[\\/]commander/.test(importer) ? { path, namespace: 'unused' } : undefined,
      );
      bundler.onLoad({ filter: /.*/, namespace: 'unused' }, () => ({ contents: '' }));
      bundler.onResolve({ filter: /^[@a-z]/, namespace: 'file' }, ({ path, kind }) => {
        // esbuild gives a JSON entry point no exports, so data stays in the bundle that imports it.
        const isInlined = INLINED.test(path) || path.endsWith('.json');
        if (kind === 'entry-point' || isBuiltin(path) || isInlined) return undefined;
        return { path, namespace: 'vendor' };
      });
      bundler.onLoad({ filter: /.*/, namespace: 'vendor' }, ({ path }) => {
        const isNative = NATIVE.test(path);
        if (!isNative) packages.add(path);
        const file = JSON.stringify(isNative ? path : `../vendor/${fileStem(path)}.cjs`);
        return { contents: `export * from ${file}; export { default } from ${file};` };
      });
    },
  };
}

export function buildVendorFiles(packages: Set<string>) {
  const entryPoints = [...packages].map((name) => ({ in: name, out: fileStem(name) }));
  return build({
    ...NODE_BUNDLE,
    entryPoints,
    outdir: 'dist/vendor',
    minifyIdentifiers: true,
    // proper-lockfile needs none of graceful-fs's patches, and applying them costs milliseconds.
    alias: { 'graceful-fs': 'node:fs' },
  });
}
