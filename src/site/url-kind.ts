// What an address or a status says. This file also runs inside the page, so it reads no files.
import type { SiteMap } from '#schemas/site-map';

export type UrlKind =
  'creator' | 'login' | 'captcha' | 'not_found' | 'foreign' | 'blank' | 'browser_error' | 'invalid';

const SECRET_PARAMETER = /token|sign|ticket|auth|session|secret/i;

export function parseUrl(text: string): URL | undefined {
  try {
    return new URL(text.trim());
  } catch {
    return undefined;
  }
}

export function isUnder(path: string, prefixes: string[]): boolean {
  return prefixes.some((prefix) => `${path}/`.startsWith(`${prefix.replace(/\/$/, '')}/`));
}

export function isPlainHttps(url: URL): boolean {
  return url.protocol === 'https:' && url.port === '' && url.username === '';
}

/** `creator` is said only of a path known to lie behind the login. */
export function kindOfUrl(text: string, site: Pick<SiteMap, 'hosts' | 'paths'>): UrlKind {
  const url = parseUrl(text);
  if (!url) return 'invalid';
  if (url.protocol === 'chrome-error:' || /^about:(net|cert)error/.test(url.href)) {
    return 'browser_error';
  }
  if (['about:', 'chrome:', 'edge:'].includes(url.protocol)) return 'blank';
  const isPlatform = site.hosts.domains.some((domain) => `.${url.hostname}`.endsWith(`.${domain}`));
  if (!isPlatform || !isPlainHttps(url)) return 'foreign';
  if (isUnder(url.pathname, site.paths.captcha)) return 'captcha';
  if (isUnder(url.pathname, site.paths.login)) return 'login';
  if (!site.hosts.creator.includes(url.hostname)) return 'foreign';
  const isErrorPage = site.paths.not_found.some((end) => `${url.pathname}/`.includes(`${end}/`));
  return !isErrorPage && isUnder(url.pathname, site.paths.creator) ? 'creator' : 'not_found';
}

export function stopOfStatus(status: number): 'login' | 'captcha' | undefined {
  if (status === 401) return 'login';
  return status === 461 ? 'captcha' : undefined;
}

export function withoutSecrets(text: string): string {
  const url = parseUrl(text);
  if (!url) return '';
  for (const key of [...url.searchParams.keys()]) {
    if (SECRET_PARAMETER.test(key)) url.searchParams.delete(key);
  }
  url.hash = '';
  url.password = '';
  return url.href;
}
