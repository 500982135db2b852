// Browser tests never skip: a machine without Chromium gets one, or the tests fail and say why.
import { existsSync, mkdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { lock } from 'proper-lockfile';
import { skillPath } from '../../../src/system/paths.ts';
import { installChromium } from './install-chromium.ts';

const SETTING = 'AGENT_BROWSER_EXECUTABLE_PATH';
const CACHE = skillPath('node_modules', '.cache', 'chromium');
const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_PROGRAMS = [
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];
const UP_TO_20_MINUTES = { retries: 2400, factor: 1, minTimeout: 500 };

function usualPlaces(env) {
  const within = (folders, names) =>
    folders.filter(Boolean).flatMap((folder) => names.map((name) => join(folder, name)));
  const macPrograms = MAC_APPS.map((app) => `${app}.app/Contents/MacOS/${app}`);
  return [
    ...within((env.PATH ?? '').split(delimiter), COMMANDS),
    ...within(['/Applications', env.HOME && join(env.HOME, 'Applications')], macPrograms),
    ...within([env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA], WINDOWS_PROGRAMS),
  ];
}

/** The path of a Chromium, installed now if need be. */
export async function findChromium({
  env = process.env,
  cache = CACHE,
  places = usualPlaces(env),
  install = installChromium,
} = {}) {
  if (env[SETTING]) {
    if (existsSync(env[SETTING])) return env[SETTING];
    throw new Error(`${SETTING} names ${env[SETTING]}, which does not exist.`);
  }

  // Even looking takes the lock: in mid-install the program is there before its libraries are.
  mkdirSync(cache, { recursive: true });
  const release = await lock(cache, { stale: 60_000, retries: UP_TO_20_MINUTES });
  try {
    const launcher = join(cache, 'chromium');
    const find = () => [...places, launcher].find((path) => existsSync(path));
    if (!find()) await install(launcher);
    if (find()) return find();
    throw new Error(`Found no Chromium, and could not install one. Install it, or set ${SETTING}.`);
  } finally {
    await release();
  }
}
