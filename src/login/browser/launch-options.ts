// The driver restarts the browser, silently, whenever two calls differ in a launch option.
// So every option is a variable, and an account's variables are worked out here alone.
import { createHash } from 'node:crypto';
import { accountPath, dataPath, homePath } from '../../system/paths.ts';
import { findBrowser } from './find-browser.ts';

/** Kept from the caller's environment, so that a rehearsal stays pointed at the stand-in. */
const CARRIED_OVER = [
  'AGENT_BROWSER_ARGS',
  'AGENT_BROWSER_DEFAULT_TIMEOUT',
  'AGENT_BROWSER_EXECUTABLE_PATH',
  'AGENT_BROWSER_HEADED',
  'AGENT_BROWSER_IDLE_TIMEOUT_MS',
  'AGENT_BROWSER_IGNORE_HTTPS_ERRORS',
  'AGENT_BROWSER_SOCKET_DIR',
  'XHS_EXTRAS_DIR',
];

function canShowWindow(env: NodeJS.ProcessEnv): boolean {
  return process.platform !== 'linux' || Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);
}

/**
 * On Linux, Chromium silently drops an upload whose path holds Chinese unless a UTF-8 locale is
 * installed and in force. Servers and containers often name one that they do not have.
 */
function needsUtf8Locale(env: NodeJS.ProcessEnv): boolean {
  const namesUtf8 = /utf-?8/i.test(env.LC_ALL || env.LANG || '');
  return process.platform === 'linux' && !(canShowWindow(env) && namesUtf8);
}

export function launchVariables(account: string, env = process.env): Record<string, string> {
  const profile = accountPath(account, 'profile');
  const variables = {
    XHS_HOME: homePath(),
    XHS_DATA_DIR: dataPath(),
    XHS_ACCOUNT: account,
    // Without these two, the driver attaches to the creator's everyday browser.
    AGENT_BROWSER_NO_AUTO_CONNECT: '1',
    AGENT_BROWSER_FORCE_LAUNCH: '1',
    AGENT_BROWSER_PROFILE: profile,
    // Named after the profile, so that two accounts, or a rehearsal, never share a browser.
    AGENT_BROWSER_SESSION: `xhs-${createHash('sha256').update(profile).digest('hex').slice(0, 8)}`,
    AGENT_BROWSER_HEADED: canShowWindow(env) ? '1' : undefined,
    AGENT_BROWSER_EXECUTABLE_PATH: findBrowser(env),
    // The driver sends a command again after 30 s without an answer, so waits end before that.
    AGENT_BROWSER_DEFAULT_TIMEOUT: '20000',
    // Chromium does not start as root with its sandbox.
    AGENT_BROWSER_ARGS: process.getuid?.() === 0 ? '--no-sandbox' : undefined,
    LC_ALL: needsUtf8Locale(env) ? 'C.UTF-8' : undefined,
  };
  const carriedOver = CARRIED_OVER.filter((name) => env[name]).map((name) => [name, env[name]]);
  const entries = [...Object.entries(variables), ...carriedOver];
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
