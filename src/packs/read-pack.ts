// Everything in a pack is checked here, with the readers that will use it, before any is stored.
import { extname, posix } from 'node:path';
import { satisfies, valid, validRange } from 'semver';
import { type PackManifest, validate } from '#schemas/pack';
import { readTemplate } from '../draft/templates/template.ts';
import { assertPackPolicy } from '../gate/review/pack-policy.ts';
import { readTheme } from '../media/cards/theme.ts';
import { KB } from '../system/bytes.ts';
import { packErrors } from '../system/errors/packs.ts';
import { readValidJson } from '../system/json.ts';
import { readText } from '../system/read-file.ts';
import { skillVersion } from '../system/version.ts';
import { pathInPack } from './locate.ts';
import { MANIFEST } from './source.ts';

const MOST_FILE_BYTES = 256 * KB;
const KINDS = {
  templates: { extension: '.md', check: readTemplate },
  card_themes: { extension: '.json', check: readTheme },
};

function assertVersions({ name, version, requires = '*' }: PackManifest): void {
  if (!valid(version)) throw packErrors.PACK_BAD_VERSION('version', version);
  if (!validRange(requires)) throw packErrors.PACK_BAD_VERSION('requires', requires);
  if (!satisfies(skillVersion(), requires, { includePrerelease: true })) {
    throw packErrors.PACK_UNSUITED(name, requires, skillVersion());
  }
}

/** The text of each listed file, by the path at which it will be stored. */
function readListed(folder: string, manifest: PackManifest, kind: keyof typeof KINDS) {
  const { extension, check } = KINDS[kind];
  const files = new Map<string, string>();
  for (const named of manifest[kind] ?? []) {
    const path = pathInPack(folder, named);
    const storedAs = `${kind}/${posix.basename(named.replaceAll('\\', '/'))}`;
    if (extname(named) !== extension || files.has(storedAs)) {
      throw packErrors.PACK_BAD_FILE(named, extension);
    }
    files.set(storedAs, readText(path, MOST_FILE_BYTES));
    check(path);
  }
  return files;
}

export async function readPack(folder: string) {
  const manifest = readValidJson(pathInPack(folder, MANIFEST), validate);
  const { name, version, review_policy } = manifest;
  assertVersions(manifest);
  if (review_policy) await assertPackPolicy(review_policy, name);
  const templates = readListed(folder, manifest, 'templates');
  const themes = readListed(folder, manifest, 'card_themes');
  return {
    name,
    version,
    review_policy,
    templates: [...templates.keys()],
    card_themes: [...themes.keys()],
    files: new Map([...templates, ...themes]),
  };
}
