import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { systemCode } from '../system/errors/error.ts';
import { packErrors } from '../system/errors/packs.ts';
import { MINUTE } from '../system/time.ts';
import { type PackSource, withoutCredentials } from './source.ts';

export interface Checkout {
  folder: string;
  /** Null for a plain folder. */
  commit: string | null;
}

/** Set when we are called from a git hook; they would turn our commands on that repository. */
const REPOSITORY_VARIABLES = /^GIT_(DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|COMMON_DIR)$/;

function gitIn(folder: string, location: string) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !REPOSITORY_VARIABLES.test(name),
  );
  const env = {
    ...Object.fromEntries(inherited),
    GIT_TERMINAL_PROMPT: '0',
    GIT_LFS_SKIP_SMUDGE: '1',
  };
  return (...args: string[]): string => {
    // Windows looks for a program in the working folder first, so that is never the checkout.
    const result = spawnSync('git', ['-C', folder, ...args], {
      env,
      encoding: 'utf8',
      timeout: 2 * MINUTE,
    });
    if (systemCode(result.error) === 'ENOENT') throw packErrors.PACK_NEEDS_GIT();
    if (result.status === 0) return result.stdout.trim();
    const cause = systemCode(result.error) ?? result.stderr.trim().split('\n')[0] ?? '';
    throw packErrors.PACK_FETCH_FAILED(withoutCredentials(location), withoutCredentials(cause));
  };
}

function fetchInto(folder: string, { location, ref = 'HEAD' }: PackSource): string {
  const git = gitIn(folder, location);
  git('init', '--quiet');
  // A server hands out a commit by a short id only as part of its history.
  const isCommit = /^[0-9a-f]{7,40}$/.test(ref);
  if (isCommit)
    git('fetch', '--quiet', '--tags', '--', location, '+refs/heads/*:refs/remotes/pack/*');
  else git('fetch', '--quiet', '--depth=1', '--', location, ref);
  git('checkout', '--quiet', '--detach', isCommit ? ref : 'FETCH_HEAD');
  return git('rev-parse', 'HEAD');
}

/** Gives `read` the source's files. A git checkout is removed again afterwards. */
export async function withCheckout<T>(
  source: PackSource,
  read: (checkout: Checkout) => Promise<T>,
): Promise<T> {
  if (source.kind === 'folder') return read({ folder: source.location, commit: null });
  const folder = mkdtempSync(join(tmpdir(), 'xhs-pack-'));
  try {
    return await read({ folder, commit: fetchInto(folder, source) });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
