// Node 20's test runner takes no glob, and shells differ in theirs, so the files are listed here.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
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

// With a developer's key or home, a test would reach their model or their ledger.
const inherited = Object.entries(process.env).filter(([name]) => !/^(OPENAI|XHS)_/.test(name));
const home = mkdtempSync(join(tmpdir(), 'xhs-tests-'));
const env = { ...Object.fromEntries(inherited), XHS_HOME: home };

const { status } = spawnSync(
  process.execPath,
  ['--import', 'tsx', '--test', '--test-reporter=spec', '--test-concurrency=2', ...files],
  { cwd: skillPath(), stdio: 'inherit', env },
);
rmSync(home, { recursive: true, force: true });
process.exitCode = status ?? 1;
