import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { decodeAs } from '../../src/system/encoding.ts';
import { skillPath } from '../../src/system/paths.ts';
import { isFile } from '../../src/system/programs.ts';

/** Each file's text by its path from the root, with forward slashes. A binary file's text is ''. */
export type Tree = Map<string, string>;

/** Returns one line for each breach. */
export type Constraint = (tree: Tree) => string[];

/** What git tracks, and what `git add .` would add. */
export function readTree(): Tree {
  const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  const paths = execFileSync('git', listing, { cwd: skillPath(), encoding: 'utf8' }).split('\0');
  return new Map(
    paths
      .filter((path) => isFile(skillPath(path)))
      .map((path) => [path, decodeAs(readFileSync(skillPath(path)), 'utf-8') ?? '']),
  );
}

export function filesIn(tree: Tree, paths: RegExp): [path: string, text: string][] {
  return [...tree].filter(([path]) => paths.test(path));
}

export function manifestOf(tree: Tree, path = 'package.json') {
  return JSON.parse(tree.get(path) ?? '{}');
}

export const MANUAL = /^([A-Z][\w.-]*|(docs|references|data)\/.*)\.md$/;
export const PRODUCT_CODE = /^(?!tests\/)(?!.*\.test\.ts$).*\.[cm]?[jt]s$/;
