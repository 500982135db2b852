import { TESTED_DRIVER } from '../../src/system/driver.ts';
import { skillMetadata } from './skill-file.ts';
import { type Constraint, filesIn, manifestOf, MANUAL, type Tree } from './tree.ts';

const DRIVER_VERSION = /\d+\.\d+\.\d+-fork\.\d+/g;

function ownVersions(tree: Tree): Record<string, unknown> {
  return {
    'package-lock.json': manifestOf(tree, 'package-lock.json').version,
    'SKILL.md': skillMetadata(tree).version,
  };
}

/** Our version, and that of the driver which the tests run, are the same wherever they stand. */
export const versionsInStep: Constraint = (tree) => {
  const { version } = manifestOf(tree);
  return [
    ...Object.entries(ownVersions(tree))
      .filter(([, stated]) => stated !== version)
      .map(([path, stated]) => `${path} says ${stated}, and package.json ${version}`),
    ...filesIn(tree, MANUAL).flatMap(([path, text]) =>
      (text.match(DRIVER_VERSION) ?? [])
        .filter((named) => named !== TESTED_DRIVER)
        .map((named) => `${path} names driver ${named}, and the tests run ${TESTED_DRIVER}`),
    ),
  ];
};
