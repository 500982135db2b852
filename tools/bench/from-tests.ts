import { pathToFileURL } from 'node:url';
import { skillPath } from '../../src/system/paths.ts';

/** A file of tests/support, loaded by address because tests are not written for the type checker. */
export function fromTests(name: string) {
  return import(pathToFileURL(skillPath('tests', 'support', name)).href);
}
