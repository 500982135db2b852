import { Cookie as JarCookie, CookieJar } from 'tough-cookie';
import type { Cookie } from '#schemas/cookie-list';
import { builtInMap } from '../../site/map.ts';
import { liveCookies } from './live.ts';

function jarOf(cookies: Cookie[]): CookieJar {
  const jar = new CookieJar();
  // One moment for all, so that cookies of the same path keep the order of the file.
  const now = new Date();
  for (const { name, value, domain, path, secure } of cookies) {
    const host = domain.replace(/^\./, '');
    const scope = host === domain ? {} : { domain: host };
    const cookie = new JarCookie({ key: name, value, path, secure, ...scope });
    jar.setCookieSync(cookie, `https://${host}/`, { ignoreError: true, now });
  }
  return jar;
}

/** What a browser would send to `url`, or else to whichever Creator Center host it has cookies for. */
export function cookieHeader(cookies: Cookie[], now: number, url?: string) {
  const jar = jarOf(liveCookies(cookies, now));
  const urls = url ? [url] : builtInMap().hosts.creator.map((host) => `https://${host}/`);
  const sentTo = (address: string) => jar.getCookiesSync(address, { sort: true });
  const sent = urls.map(sentTo).find((found) => found.length > 0) ?? [];
  return {
    header: sent.map((cookie) => cookie.cookieString()).join('; '),
    cookie_count: sent.length,
  };
}
