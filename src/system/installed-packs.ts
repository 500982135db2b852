// What gates and drafting need to know of installed packs. Installing them is src/packs/.
import { existsSync } from 'node:fs';
import { parse } from 'node:path';
import { type LockedPack, validate } from '#schemas/pack-lock';
import { MB } from './bytes.ts';
import { readValidJson } from './json.ts';
import { homePath } from './paths.ts';

export interface PackFile {
  /** The file's name without its extension. */
  name: string;
  path: string;
}

export interface InstalledPack {
  name: string;
  /** Keys as in config/review_policy.json. */
  reviewPolicy?: Record<string, unknown>;
  templates: PackFile[];
  cardThemes: PackFile[];
}

export const packLockPath = () => homePath('packs', 'lock.json');

/** A damaged lock file is an error: going on without its rules would loosen the gate. */
export function lockedPacks(): LockedPack[] {
  return existsSync(packLockPath()) ? readValidJson(packLockPath(), validate, 32 * MB).packs : [];
}

export function installedPacks(): InstalledPack[] {
  return lockedPacks().map((pack) => {
    const inPack = (file: string) => ({
      name: parse(file).name,
      path: homePath('packs', pack.folder, file),
    });
    return {
      name: pack.name,
      reviewPolicy: pack.review_policy,
      templates: pack.templates.map(inPack),
      cardThemes: pack.card_themes.map(inPack),
    };
  });
}
