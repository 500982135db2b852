// `sources.txt`: a line for each asset of one day, with tabs between its fields, for people to read.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { MB } from '../../system/bytes.ts';
import { fileErrors } from '../../system/errors/files.ts';
import { dataPath } from '../../system/paths.ts';
import { readText } from '../../system/read-file.ts';

const COLUMNS = ['file', 'url', 'licence', 'author', 'keywords', 'matched_in'] as const;

/** `url` is the page that states the licence. `matched_in` is `title`, `ocr` or both. */
type Asset = Record<(typeof COLUMNS)[number], string>;

export interface ListedAsset extends Asset {
  date: string;
  path: string;
  exists: boolean;
}

const VERSION = 1;
const HEADER = `# xhs-skill asset sources, version ${VERSION}\n# ${COLUMNS.join('\t')}\n`;

export const dayFolder = (date: string) => dataPath('assets', date);
const sourcesFile = (date: string) => join(dayFolder(date), 'sources.txt');

function readSources(path: string): string {
  const text = existsSync(path) ? readText(path, MB) : '';
  const version = Number(/^#.*, version (\d+)/m.exec(text)?.[1] ?? VERSION);
  if (version > VERSION) throw fileErrors.FORMAT_TOO_NEW(path);
  return text;
}

function assetsOf(date: string): ListedAsset[] {
  return readSources(sourcesFile(date))
    .split('\n')
    .filter((line) => line.includes('\t') && !line.startsWith('#'))
    .map((line) => {
      const cells = line.split('\t');
      const entries = COLUMNS.map((column, index) => [column, cells[index]?.trim() ?? '']);
      const asset = Object.fromEntries(entries) as Asset;
      const path = join(dayFolder(date), asset.file);
      return { ...asset, date, path, exists: existsSync(path) };
    });
}

/** Those of one day, or of every day with the latest first. */
export function listAssets(date?: string): ListedAsset[] {
  if (date !== undefined) return assetsOf(date);
  const days = existsSync(dataPath('assets')) ? readdirSync(dataPath('assets')) : [];
  return days
    .filter((name) => /^\d{4}-\d\d-\d\d$/.test(name))
    .sort()
    .reverse()
    .flatMap(assetsOf);
}

/** Replaces the line of the same file, and leaves whatever a person wrote there. */
export async function saveAsset(date: string, asset: Asset, content: Buffer): Promise<void> {
  const { withLock } = await import('../../system/lock.ts');
  const { writeFile } = await import('../../system/write-file.ts');
  const line = COLUMNS.map((column) => asset[column].replace(/\s+/g, ' ').trim()).join('\t');
  await withLock(sourcesFile(date), () => {
    const lines = (readSources(sourcesFile(date)) || HEADER).replace(/\n$/, '').split('\n');
    const others = lines.filter((other) => !other.startsWith(`${asset.file}\t`));
    writeFile(join(dayFolder(date), asset.file), content);
    writeFile(sourcesFile(date), [...others, line, ''].join('\n'));
  });
}
