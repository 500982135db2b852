// Bundled libraries lose their licence files, so their terms are gathered into one that ships.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { skillPath } from '../../src/system/paths.ts';

/** The build turns these packages' data into tables, so no file of theirs is among the inputs. */
const DERIVED_FROM = ['opencc-js', 'tlds'];
const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const INTRODUCTION = `# Third-party notices

The files in dist/ hold the packages below, or data derived from them. Each stays under its own
licence, whatever the licence of the skill. The unmodified source of each is the npm package of that
name and version.`;

function noticeOf(folder: string): string {
  const read = (file: string) => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version, license, author } = JSON.parse(read('package.json'));
  const terms = readdirSync(folder, { withFileTypes: true })
    .filter((file) => file.isFile() && /licen[cs]e|copying|copyright|notice/i.test(file.name))
    .map((file) => read(file.name));
  const fallback = `By ${author?.name ?? author ?? 'its authors'}. The package has no licence file.`;
  const text = terms.join('\n\n') || fallback;
  return `## ${name} ${version} (${license})\n\n${text.replace(/^(?=.)/gm, '    ')}`;
}

export function writeNotices(bundledFiles: string[]): void {
  const folders = [
    ...bundledFiles.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []),
    ...DERIVED_FROM.map((name) => `node_modules/${name}`),
  ];
  const notices = [...new Set(folders)].map((folder) => noticeOf(skillPath(folder))).sort();
  const text = [INTRODUCTION, ...notices].join('\n\n');
  writeFileSync(skillPath('dist', 'THIRD_PARTY_NOTICES.md'), `${text}\n`);
}
