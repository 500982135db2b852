import { resolve } from 'node:path';
import { keepingFailure } from '../site/last-failure.ts';
import { latestReading } from '../site/reading.ts';
import { classifyUrl } from '../site/url.ts';
import { dataPath } from '../system/paths.ts';
import { isFile } from '../system/programs.ts';
import { readCookies } from './cookies/normalize.ts';
import { judgeLogin } from './verdict.ts';

export interface LoginFlags {
  cookies?: string;
  reading?: string;
  currentUrl?: string;
  probeFinalUrl: string[];
  probeStatus: number[];
}

export type VerifiedLogin = Awaited<ReturnType<typeof verifyLogin>>;

/** A reading waits for the account's name, so it also sees a bounce that comes after the load. */
async function readHome(path: string, currentUrl: string | undefined, now: number) {
  // A bounce that lands during the reading destroys it. The address then says what happened.
  if (currentUrl && classifyUrl(currentUrl).kind !== 'creator') {
    return { url: currentUrl, stop: null, values: null };
  }
  return keepingFailure(path, (output) =>
    latestReading(output, path, { reader: 'home', now, allowStop: true }),
  );
}

export async function verifyLogin(flags: LoginFlags, now: number) {
  const { reading, currentUrl } = flags;
  const home = reading === undefined ? undefined : await readHome(reading, currentUrl, now);
  const verdict = judgeLogin(
    {
      cookies:
        flags.cookies === undefined ? undefined : readCookies(flags.cookies, now).list.cookies,
      currentUrl: currentUrl ?? home?.url,
      probeUrls: [...flags.probeFinalUrl, ...(home ? [home.url] : [])],
      probeStatuses: flags.probeStatus,
      stop: home?.stop?.kind,
    },
    now,
  );
  return { ...verdict, account: verdict.ok && home ? home.values : null };
}

/** The skill's own report: plain booleans, and the files that the login left, where they exist. */
export function loginReport({ ok, checks, ...rest }: VerifiedLogin, cookiesPath?: string) {
  const ifThere = (path: string) => (isFile(path) ? resolve(path) : null);
  return {
    task: 'xhs_login',
    ok,
    checks: Object.fromEntries(Object.entries(checks).map(([name, check]) => [name, check.ok])),
    artifacts: {
      qr_png: ifThere(dataPath('xhs_login_qr.png')),
      raw_cookies: ifThere(dataPath('raw_cookies.json')),
      normalized_cookies: ifThere(cookiesPath ?? dataPath('xhs_cookies.json')),
    },
    ...rest,
  };
}
