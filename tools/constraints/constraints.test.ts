// Each constraint holds on the real tree, and fails once that tree is spoilt.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CONSTRAINTS } from './constraints.ts';
import { readTree } from './tree.ts';

const tree = readTree();
const withLine = (path, line) => [path, `${tree.get(path)}\n${line}\n`];
const replaced = (path, from, to) => [path, tree.get(path).replace(from, to)];

const SPOILERS = {
  'no browser script outside tests': [
    ['scripts/publish.mjs', "import { chromium } from 'playwright-core';"],
    ['src/publish/press.ts', "import { spawn } from 'node:child_process';"],
    ['tools/post.ts', "require('child_process').exec('agent-browser-stealth press Enter');"],
    ['publish.sh', ''],
    replaced('package.json', '"tsc"', '"agent-browser-stealth open"'),
  ],
  'one driver in the instructions': [
    withLine('SKILL.md', 'agent-browser open'),
    withLine('references/login.md', 'Or use Puppeteer.'),
  ],
  'no cookies or personal files tracked': [
    ['data/publish_payload.json', '{}'],
    ['tests/fixtures/xhs_cookies.json', '[]'],
    ['docs/example.md', `Cookie: web_session=${'0a'.repeat(19)}`],
  ],
  'no registry host in the lock file': [
    replaced(
      'package-lock.json',
      '"integrity"',
      '"resolved": "https://example.com/a", "integrity"',
    ),
  ],
  'documented commands exist': [
    withLine('README.md', '`xhs-skill publish now`'),
    withLine('README.md', '```sh\ncat a | xhs-skill check note.md --force\n```'),
    withLine('README.md', '`node scripts/verify_login.mjs --cookie a`'),
    withLine('README.md', '`npm run deploy`'),
  ],
  'links lead somewhere': [
    withLine('README.md', '[gone](gone.md)'),
    withLine('README.md', '[login](docs/login.md#no-such-heading)'),
    ['src/hint.ts', "t('见 docs/gone.md', 'See docs/gone.md')"],
  ],
  'SKILL.md is short and complete': [
    withLine('SKILL.md', 'more\n'.repeat(150)),
    ['references/new.md', ''],
    ['src/new.ts', 'process.env.XHS_NEW'],
  ],
  'versions are in step': [
    replaced('package.json', /"version": "[^"]+"/, '"version": "99.0.0"'),
    withLine('README.md', 'agent-browser-stealth@0.1.0-fork.1'),
  ],
};

for (const [name, constraint] of Object.entries(CONSTRAINTS)) {
  test(name, () => {
    assert.deepEqual(constraint(tree), []);
    for (const spoiler of SPOILERS[name]) {
      assert.notDeepEqual(constraint(new Map([...tree, spoiler])), [], spoiler[0]);
    }
  });
}
