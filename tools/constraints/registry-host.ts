import { type Constraint, manifestOf } from './tree.ts';

/** A mirror's address in the lock file would send every user's install to that mirror. */
export const noRegistryHost: Constraint = (tree) =>
  Object.entries<{ resolved?: string }>(manifestOf(tree, 'package-lock.json').packages)
    .filter(([, { resolved }]) => resolved !== undefined)
    .map(([name]) => `package-lock.json gives an address for ${name}`);
