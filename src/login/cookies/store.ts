import { chmodSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Cookie } from '#schemas/cookie-list';
import { loginErrors } from '../../system/errors/login.ts';
import { dataPath } from '../../system/paths.ts';
import { isFile } from '../../system/programs.ts';
import { PRIVATE_FILE, writeJson } from '../../system/write-file.ts';
import { liveCookies } from './live.ts';
import { type Normalized, readCookies } from './normalize.ts';

export function storeNormalized(input: string, output: string, now: number): Normalized {
  const normalized = readCookies(input, now);
  // An export from a logged-out browser must not replace a stored login.
  if (normalized.list.cookies.length === 0) throw loginErrors.COOKIES_NONE(input);
  writeJson(output, normalized.list);
  // The driver and the shell leave their export readable by everyone. In our folder, we mend that.
  const isOurs = resolve(dirname(input)) === dataPath() && isFile(input);
  if (isOurs && statSync(input).uid === process.getuid?.()) chmodSync(input, PRIVATE_FILE);
  return normalized;
}

function asDriverCookie({ expires, ...cookie }: Cookie) {
  return {
    ...cookie,
    expires: expires === undefined ? -1 : Date.parse(expires) / 1000,
    size: cookie.name.length + cookie.value.length,
    session: expires === undefined,
  };
}

/** Writes a file for the driver's `state load`, and returns how many cookies it holds. */
export function storeDriverState(input: string, output: string, now: number): number {
  // The state leaves cookies out, so written over its input it would lose them.
  if (resolve(input) === resolve(output)) throw loginErrors.COOKIES_SAME_FILE(input);
  const cookies = liveCookies(readCookies(input, now).list.cookies, now);
  if (cookies.length === 0) throw loginErrors.COOKIES_NONE_USABLE(input);
  writeJson(output, { cookies: cookies.map(asDriverCookie), origins: [] });
  return cookies.length;
}
