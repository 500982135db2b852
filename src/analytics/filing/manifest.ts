// data/exports/<date>/: the files filed that day, and the manifest that says what they are.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type ManifestEntry, validate } from '#schemas/export-manifest';
import { sha256Of } from '../../media/facts/sha256.ts';
import { MB } from '../../system/bytes.ts';
import { isXhsError } from '../../system/errors/error.ts';
import { readVersionedJson } from '../../system/json.ts';
import { dataPath } from '../../system/paths.ts';
import { readBytes } from '../../system/read-file.ts';
import { MAX_FILE_BYTES } from '../sheets/sheet.ts';

export const MANIFEST = 'manifest.json';
export const FORMAT_VERSION = 1;

export interface Filed {
  folder: string;
  entry: ManifestEntry;
}

export const exportsPath = (...parts: string[]) => dataPath('exports', ...parts);
export const pathOf = ({ folder, entry }: Filed) => join(folder, entry.file);

export function entriesIn(folder: string): ManifestEntry[] {
  const path = join(folder, MANIFEST);
  return existsSync(path) ? readVersionedJson(path, validate, FORMAT_VERSION, 32 * MB).entries : [];
}

/** Of every account, in the order of filing. */
export function allFiled(): Filed[] {
  const names = existsSync(exportsPath()) ? readdirSync(exportsPath()) : [];
  return names
    .filter((name) => /^\d{4}-\d\d-\d\d$/.test(name))
    .sort()
    .map((date) => exportsPath(date))
    .flatMap((folder) => entriesIn(folder).map((entry) => ({ folder, entry })));
}

/** The file's bytes, unless it has been changed or removed since it was filed. */
export function intactBytes(filed: Filed): Buffer | undefined {
  try {
    const bytes = readBytes(pathOf(filed), MAX_FILE_BYTES);
    return sha256Of(bytes) === filed.entry.sha256 ? bytes : undefined;
  } catch (error) {
    if (isXhsError(error) && error.code !== 'FILE_UNREADABLE') return undefined;
    throw error;
  }
}
