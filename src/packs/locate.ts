import { readdirSync, realpathSync } from 'node:fs';
import { basename, isAbsolute, join, relative, sep, win32 } from 'node:path';
import { packErrors } from '../system/errors/packs.ts';
import { isRecord, readJson } from '../system/json.ts';
import { readFailure } from '../system/read-file.ts';
import { MANIFEST } from './source.ts';

const MOST_DEPTH = 3;

/** The real path of a file that a pack names. Neither `..` nor a link may lead out of the pack. */
export function pathInPack(pack: string, named: string): string {
  const steps = named.split(/[\\/]/);
  if (win32.isAbsolute(named) || steps.includes('..')) throw packErrors.PACK_PATH_OUTSIDE(named);
  let path: string;
  try {
    path = realpathSync(join(pack, ...steps));
  } catch (error) {
    throw readFailure(named, error);
  }
  const inside = relative(realpathSync(pack), path);
  if (isAbsolute(inside) || inside.split(sep)[0] === '..')
    throw packErrors.PACK_PATH_OUTSIDE(named);
  return path;
}

function entriesOf(folder: string) {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    throw readFailure(folder, error);
  }
}

function packFolders(folder: string, depthLeft: number): string[] {
  const entries = entriesOf(folder);
  const own = entries.some(({ name }) => name === MANIFEST) ? [folder] : [];
  const below = entries
    .filter(
      (entry) => depthLeft > 0 && entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name),
    )
    .flatMap(({ name }) => packFolders(join(folder, name), depthLeft - 1));
  return [...own, ...below];
}

function nameOf(folder: string): string {
  try {
    const manifest = readJson(pathInPack(folder, MANIFEST));
    if (isRecord(manifest) && typeof manifest.name === 'string') return manifest.name;
  } catch {
    // A broken neighbour must not stop a good pack. If it is the one chosen, reading it says why.
  }
  return basename(folder);
}

/** The folder of the wanted pack, or of the only one. `source` names the root in errors. */
export function locatePack(root: string, source: string, wanted?: string): string {
  const folders = packFolders(root, MOST_DEPTH);
  const [first] = folders;
  if (first === undefined) throw packErrors.PACK_NOT_FOUND(source);
  if (folders.length === 1 || (wanted === undefined && first === root)) return first;
  const chosen = folders.find((folder) => nameOf(folder) === wanted);
  if (chosen === undefined) throw packErrors.PACK_CHOICE_NEEDED(source, folders.map(nameOf));
  return chosen;
}
