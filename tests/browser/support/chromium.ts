// Browser tests never skip: a machine without Chromium gets one, or the tests fail and say why.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { lock } from 'proper-lockfile';
import { findBrowser } from '../../../src/login/browser/find-browser.ts';
import { skillPath } from '../../../src/system/paths.ts';
import { isFile } from '../../../src/system/programs.ts';
import { installChromium } from './install-chromium.ts';

const SETTING = 'AGENT_BROWSER_EXECUTABLE_PATH';
const UP_TO_20_MINUTES = { retries: 2400, factor: 1, minTimeout: 500 };

/** The path of a Chromium, installed now if need be. The options are for this file's tests. */
export async function findChromium({
  env = process.env,
  cache = skillPath('node_modules', '.cache', 'chromium'),
  findOwn = findBrowser,
  install = installChromium,
} = {}) {
  if (env[SETTING]) {
    if (isFile(env[SETTING])) return env[SETTING];
    throw new Error(`${SETTING} names ${env[SETTING]}, which does not exist.`);
  }

  // Even looking takes the lock: in mid-install the program is there before its libraries are.
  mkdirSync(cache, { recursive: true });
  const release = await lock(cache, { stale: 60_000, retries: UP_TO_20_MINUTES });
  try {
    const launcher = join(cache, 'chromium');
    const find = () => findOwn(env) ?? [launcher].find(isFile);
    if (!find()) await install(launcher);
    if (find()) return find();
    throw new Error(`Found no Chromium, and could not install one. Install it, or set ${SETTING}.`);
  } finally {
    await release();
  }
}
