import type { LockedPack } from '#schemas/pack-lock';
import { isXhsError, type XhsError } from '../system/errors/error.ts';
import { packErrors } from '../system/errors/packs.ts';
import { lockedPacks } from '../system/installed-packs.ts';
import { beijingIso } from '../system/time.ts';
import { withCheckout } from './checkout.ts';
import { locatePack } from './locate.ts';
import { readPack } from './read-pack.ts';
import { type PackSource, parseSource, withoutCredentials } from './source.ts';
import { lockedPack, removePack, storePack } from './store.ts';

export type PackSummary = ReturnType<typeof summaryOf>;

export interface PackUpdate {
  /** What is in force now: the old version, if the update failed. */
  pack: PackSummary;
  previous_version: string;
  error?: { code: string } & XhsError['words'];
}

function summaryOf({ name, version, source, ref, commit, installed_at }: LockedPack) {
  return {
    name,
    version,
    source: withoutCredentials(source),
    ref: ref ?? null,
    commit,
    installed_at,
  };
}

function installFrom(source: PackSource, wanted: string | undefined, now: number) {
  return withCheckout(source, async ({ folder, commit }) => {
    const shown = withoutCredentials(source.location);
    const { files, ...pack } = await readPack(locatePack(folder, shown, wanted));
    if (wanted !== undefined && pack.name !== wanted) {
      throw packErrors.PACK_CHOICE_NEEDED(shown, [pack.name]);
    }
    const origin = { source: source.location, ref: source.ref, commit };
    return summaryOf(await storePack({ ...pack, ...origin, installed_at: beijingIso(now) }, files));
  });
}

export function installPack(source: string, wanted: string | undefined, now: number) {
  return installFrom(parseSource(source), wanted, now);
}

export function listPacks(): PackSummary[] {
  return lockedPacks().map(summaryOf);
}

async function updatePack(old: LockedPack, now: number): Promise<PackUpdate> {
  try {
    const source = { ...parseSource(old.source), ref: old.ref };
    return { pack: await installFrom(source, old.name, now), previous_version: old.version };
  } catch (error) {
    if (!isXhsError(error)) throw error;
    const failure = { code: error.code, ...error.words };
    return { pack: summaryOf(old), previous_version: old.version, error: failure };
  }
}

/** Updates the named packs, or all. One that fails does not stop the others. */
export async function updatePacks(names: string[], now: number): Promise<PackUpdate[]> {
  const updates: PackUpdate[] = [];
  for (const old of names.length > 0 ? names.map(lockedPack) : lockedPacks()) {
    updates.push(await updatePack(old, now));
  }
  return updates;
}

export async function uninstallPack(name: string): Promise<PackSummary> {
  return summaryOf(await removePack(name));
}
