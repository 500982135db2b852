// Puts cards into a folder that may hold the creator's own files. Only what an earlier run drew,
// known by its content, is ever replaced or removed.
import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { validate } from '#schemas/card-folder';
import { sha256Of } from '../../media/facts/sha256.ts';
import { MB } from '../../system/bytes.ts';
import { cardErrors } from '../../system/errors/cards.ts';
import { readVersionedJson } from '../../system/json.ts';
import { readBytes } from '../../system/read-file.ts';
import { ensureFolder, writeFailure, writeFile, writeJson } from '../../system/write-file.ts';

const RECORD = '.xhs-cards.json';
const VERSION = 1;
const CARD_NAME = /^card-\d\d\.png$/;
const LARGEST_CARD = 16 * MB;

function holdsOneOf(hashes: string[], path: string): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size > LARGEST_CARD) return false;
  return hashes.includes(sha256Of(readBytes(path, LARGEST_CARD)));
}

function remove(path: string): void {
  try {
    rmSync(path);
  } catch (error) {
    throw writeFailure(path, error);
  }
}

export function saveCards(
  folder: string,
  pictures: Buffer[],
): { files: string[]; removed: string[] } {
  ensureFolder(folder);
  const record = join(folder, RECORD);
  const earlier = existsSync(record) ? readVersionedJson(record, validate, VERSION).sha256 : [];
  const hashes = pictures.map(sha256Of);
  const ours = [...earlier, ...hashes];
  const pathOf = (index: number) => join(folder, `card-${String(index + 1).padStart(2, '0')}.png`);
  const files = pictures.map((_, index) => pathOf(index));
  const taken = files.find((path) => existsSync(path) && !holdsOneOf(ours, path));
  if (taken) throw cardErrors.CARD_NAME_TAKEN(taken);
  const removed = readdirSync(folder)
    .filter((name) => CARD_NAME.test(name))
    .map((name) => join(folder, name))
    .filter((path) => !files.includes(path) && holdsOneOf(earlier, path));

  // Both sets are on record while both may be on disk, so a run that is cut short can be repeated.
  const note = (sha256: string[]) =>
    writeJson(record, { version: VERSION, sha256 }, { durable: false });
  note(ours);
  pictures.forEach((picture, index) => writeFile(pathOf(index), picture, { durable: false }));
  removed.forEach(remove);
  note(hashes);
  return { files, removed };
}
