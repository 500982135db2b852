import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packErrors } from '../system/errors/packs.ts';
import { isFile } from '../system/programs.ts';

export const MANIFEST = 'xhs-pack.json';

export interface PackSource {
  kind: 'git' | 'folder';
  /** A git URL, or an absolute folder. */
  location: string;
  /** A branch, tag or commit. */
  ref?: string;
}

// Only these transports: git's `ext::` would run a command.
const GIT_URL =
  /^(?:git\+)?((?:https?|ssh|git|file):\/\/[^#]+|\w[\w.-]*@\w[\w.-]*:[^#]+)(?:#(\w[\w./-]*))?$/;
const GITHUB = /^github:([\w.-]+)\/([\w.-]+?)(?:\.git)?(#.*)?$/;

/** A URL may carry an access token, which stays out of all that we print. */
export function withoutCredentials(text: string): string {
  return text.replace(/(https?:\/\/)[^/\s]*@/g, '$1');
}

export function parseSource(given: string): PackSource {
  const [, location, ref] =
    GIT_URL.exec(given.replace(GITHUB, 'https://github.com/$1/$2.git$3')) ?? [];
  if (location) return { kind: 'git', location, ref };

  const folder = resolve(basename(given) === MANIFEST ? dirname(given) : given);
  const isBareRepository = isFile(join(folder, 'HEAD')) && existsSync(join(folder, 'objects'));
  if (isBareRepository) return { kind: 'git', location: pathToFileURL(folder).href };
  if (existsSync(folder) && !isFile(folder)) return { kind: 'folder', location: folder };
  throw packErrors.PACK_SOURCE_UNKNOWN(withoutCredentials(given));
}
