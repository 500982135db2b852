// Files captures under data/exports/<date>/. Nothing is filed twice, and nothing is overwritten.
import { existsSync } from 'node:fs';
import { join, parse } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { ManifestEntry } from '#schemas/export-manifest';
import { withLock } from '../../system/lock.ts';
import type { Message } from '../../system/message.ts';
import { beijingDate } from '../../system/time.ts';
import { writeFile, writeJson } from '../../system/write-file.ts';
import { givenAddress } from './address.ts';
import { type DatedCapture, readCaptures } from './capture.ts';
import { entryFor, type GivenFacts, type UnnamedEntry, withGapsFilled } from './entry.ts';
import {
  allFiled,
  entriesIn,
  exportsPath,
  type Filed,
  FORMAT_VERSION,
  intactBytes,
  MANIFEST,
  pathOf,
} from './manifest.ts';

const LONGEST_STEM = 60;

export interface AddedFile extends ManifestEntry {
  /** `amended`: it was there already, and something unknown about it is now known. */
  status: 'added' | 'already_filed' | 'amended';
  path: string;
  warnings: Message[];
}

function freeName(folder: string, { path, extension }: DatedCapture): string {
  const safe = parse(path)
    .name.replace(/[^\p{L}\p{N}_()（）-]+/gu, '-')
    .replace(/^-+|-+$/g, '');
  const stem = [...safe].slice(0, LONGEST_STEM).join('') || 'export';
  const listed = new Set([MANIFEST, ...entriesIn(folder).map(({ file }) => file.toLowerCase())]);
  for (let copy = 1; ; copy++) {
    const name = `${stem}${copy === 1 ? '' : `-${copy}`}.${extension}`;
    if (!listed.has(name.toLowerCase()) && !existsSync(join(folder, name))) return name;
  }
}

function saveEntry({ folder, entry }: Filed): void {
  const entries = entriesIn(folder);
  const at = entries.findIndex(({ file }) => file === entry.file);
  entries[at < 0 ? entries.length : at] = entry;
  writeJson(join(folder, MANIFEST), { version: FORMAT_VERSION, entries });
}

function fileOne(
  capture: DatedCapture,
  unnamed: UnnamedEntry,
  now: number,
): Filed & Pick<AddedFile, 'status'> {
  const twin = allFiled()
    .filter(({ entry }) => entry.sha256 === unnamed.sha256 && entry.account === unnamed.account)
    .find(intactBytes);
  if (twin) {
    const amended = { folder: twin.folder, entry: withGapsFilled(twin.entry, unnamed) };
    if (isDeepStrictEqual(amended, twin)) return { ...twin, status: 'already_filed' };
    saveEntry(amended);
    return { ...amended, status: 'amended' };
  }
  const folder = exportsPath(beijingDate(now));
  const filed = { folder, entry: { file: freeName(folder, capture), ...unnamed } };
  writeFile(pathOf(filed), capture.bytes);
  saveEntry(filed);
  return { ...filed, status: 'added' };
}

/** Every file is read before any is filed, so that one bad file files nothing. */
export async function addExports(paths: string[], typed: GivenFacts, account: string, now: number) {
  const address = typed.url === undefined ? undefined : givenAddress(typed.url);
  const given = { ...typed, url: address?.url, page: typed.page ?? address?.page };
  const captures = await readCaptures(paths, now, given);
  return withLock(exportsPath('filing'), () =>
    captures.map((capture): AddedFile => {
      const { status, ...filed } = fileOne(capture, entryFor(capture, given, account, now), now);
      const warnings = 'warnings' in capture.shown ? capture.shown.warnings : [];
      return { status, path: pathOf(filed), ...filed.entry, warnings };
    }),
  );
}
