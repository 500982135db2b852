import type { Cookie } from '#schemas/cookie-list';
import { builtInMap } from '../../site/map.ts';
import { hasExpired } from './expiry.ts';

const hasControl = (text: string) => [...text].some((char) => char < ' ' || char === '\u007F');

/** No browser holds a cookie that could end a header or start another cookie. */
function isWellFormed({ name, value }: Cookie): boolean {
  return !hasControl(name + value) && !/[\s;=]/.test(name) && !value.includes(';');
}

function isPlatforms({ domain }: Cookie): boolean {
  return builtInMap().hosts.domains.some((own) => `.${domain}`.endsWith(`.${own}`));
}

/** The platform's own cookies that a browser would still hold. */
export function liveCookies(cookies: Cookie[], now: number): Cookie[] {
  return cookies.filter(
    (cookie) => isPlatforms(cookie) && isWellFormed(cookie) && !hasExpired(cookie, now),
  );
}

/** A sign that the file could restore a login, and no proof. */
export function sessionLikeCookies(cookies: Cookie[], now: number): Cookie[] {
  return liveCookies(cookies, now).filter(({ name }) => /session/i.test(name));
}
