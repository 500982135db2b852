// Lets `npm start` and `npm test` work in a fresh clone. Plain JavaScript: nothing is installed yet.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const changedAt = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

// Set-up talks on standard error, so that the command's own output can be piped.
const run = (command) => execSync(command, { cwd: root, stdio: ['ignore', 2, 2] });

try {
  if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
    run('npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error');
  }
  run('npm run --silent build');
} catch {
  console.error('Set-up failed: see the lines above. 安装失败，原因见上方。');
  process.exit(1);
}
