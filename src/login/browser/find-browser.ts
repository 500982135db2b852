import { join } from 'node:path';
import { findOnPath, isFile } from '../../system/programs.ts';

const NAMES_ON_PATH = [
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'microsoft-edge',
];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_PROGRAMS = [
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

function usualPlaces(env: NodeJS.ProcessEnv): string[] {
  const roots = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA];
  return [
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...WINDOWS_PROGRAMS.flatMap((program) =>
      roots.flatMap((root) => (root ? join(root, program) : [])),
    ),
  ];
}

/** Chrome, Chromium or Edge. A browser that the user has named is never swapped for another. */
export function findBrowser(env = process.env): string | undefined {
  const named = env.AGENT_BROWSER_EXECUTABLE_PATH;
  if (named) return isFile(named) ? named : undefined;
  const onPath = NAMES_ON_PATH.map((name) => findOnPath(name, env)).find(Boolean);
  return onPath ?? usualPlaces(env).find(isFile);
}
