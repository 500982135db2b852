// Templates and card themes are found alike: our own, then those of installed packs.
import { readdirSync } from 'node:fs';
import { extname, join, parse } from 'node:path';
import { usageErrors } from '../system/errors/usage.ts';
import { installedPacks, type PackFile } from '../system/installed-packs.ts';
import { skillPath } from '../system/paths.ts';

const KINDS = {
  templates: { folder: ['templates', 'notes'], extension: '.md', flag: '--template' },
  cardThemes: { folder: ['config', 'card-themes'], extension: '.json', flag: '--theme' },
};

type Kind = keyof typeof KINDS;

/** What comes from a pack is named `pack/name`. */
export function catalogue(kind: Kind): PackFile[] {
  const folder = skillPath(...KINDS[kind].folder);
  const own = readdirSync(folder)
    .filter((file) => extname(file) === KINDS[kind].extension)
    .sort()
    .map((file) => ({ name: parse(file).name, path: join(folder, file) }));
  const packed = installedPacks().flatMap((pack) =>
    pack[kind].map(({ name, path }) => ({ name: `${pack.name}/${name}`, path })),
  );
  return [...own, ...packed];
}

/** `asked` is a name, a pack's name for it where only one pack has it, or the path of a file. */
export function findInCatalogue(kind: Kind, asked: string): PackFile {
  const entries = catalogue(kind);
  const wanted = asked.trim().toLowerCase();
  const exact = entries.find(({ name }) => name.toLowerCase() === wanted);
  const inPacks = entries.filter(({ name }) => name.toLowerCase().endsWith(`/${wanted}`));
  const found = exact ?? (inPacks.length === 1 ? inPacks[0] : undefined);
  if (found) return found;
  if (wanted.endsWith(KINDS[kind].extension)) return { name: asked, path: asked };
  const names = (inPacks.length > 1 ? inPacks : entries).map(({ name }) => name);
  throw usageErrors.BAD_CHOICE(KINDS[kind].flag, asked, names);
}
