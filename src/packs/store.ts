// A pack's files go into a new folder, and one atomic write of the lock file then switches to it.
// Whatever fails before that write leaves the old version in force.
import { randomBytes } from 'node:crypto';
import { rmSync } from 'node:fs';
import type { LockedPack, PackLock } from '#schemas/pack-lock';
import { packErrors } from '../system/errors/packs.ts';
import { lockedPacks, packLockPath } from '../system/installed-packs.ts';
import { withLock } from '../system/lock.ts';
import { homePath } from '../system/paths.ts';
import { writeFile, writeJson } from '../system/write-file.ts';
import { withoutCredentials } from './source.ts';

function writeLock(packs: LockedPack[], dropped?: LockedPack): void {
  const lock: PackLock = {
    format: 'xhs_pack_lock_v1',
    packs: packs.toSorted((a, b) => (a.name < b.name ? -1 : 1)),
  };
  writeJson(packLockPath(), lock);
  if (dropped) rmSync(homePath('packs', dropped.folder), { recursive: true, force: true });
}

export function lockedPack(name: string): LockedPack {
  const packs = lockedPacks();
  const pack = packs.find((locked) => locked.name === name);
  if (pack) return pack;
  const names = packs.map((locked) => locked.name);
  throw packErrors.PACK_NOT_INSTALLED(name, names);
}

/** `files` maps a path inside the pack's folder to its text. */
export function storePack(pack: Omit<LockedPack, 'folder'>, files: Map<string, string>) {
  return withLock(packLockPath(), () => {
    const packs = lockedPacks();
    const old = packs.find(({ name }) => name === pack.name);
    if (old && withoutCredentials(old.source) !== withoutCredentials(pack.source)) {
      throw packErrors.PACK_NAME_TAKEN(pack.name, withoutCredentials(old.source));
    }
    const stored = { ...pack, folder: `${pack.name}-${randomBytes(4).toString('hex')}` };
    for (const [path, text] of files) writeFile(homePath('packs', stored.folder, path), text);
    writeLock([...packs.filter((other) => other !== old), stored], old);
    return stored;
  });
}

export function removePack(name: string): Promise<LockedPack> {
  return withLock(packLockPath(), () => {
    const pack = lockedPack(name);
    const others = lockedPacks().filter((other) => other.name !== name);
    writeLock(others, pack);
    return pack;
  });
}
