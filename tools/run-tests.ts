// Node 20's test runner takes no glob, and shells differ in theirs, so the files are listed here.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { skillPath } from '../src/system/paths.ts';

function testFilesIn(folder: string): string[] {
  return readdirSync(skillPath(folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.test.ts'))
    .map((name) => join(folder, name))
    .sort();
}

const asked = process.argv.slice(2);
const files = (asked.length > 0 ? asked : ['src', 'tools', 'tests']).flatMap((path) =>
  path.endsWith('.ts') ? [path] : testFilesIn(path),
);

const { status } = spawnSync(
  process.execPath,
  ['--import', 'tsx', '--test', '--test-reporter=spec', '--test-concurrency=2', ...files],
  { cwd: skillPath(), stdio: 'inherit' },
);
process.exitCode = status ?? 1;
