import { DAY } from '../../../src/system/time.ts';
import { randomId } from './ids.ts';

const COOKIE_SECONDS = (30 * DAY) / 1000;

/** The cookie that the site looks at, for each kind of login. */
const PROOF = { creator: 'galaxy_creator_session_id', www: 'web_session' };

function cookiesFor(kind, account) {
  const proof = { [PROOF[kind]]: randomId(48) };
  if (kind === 'www') return proof;
  return {
    ...proof,
    'access-token-creator.xiaohongshu.com': `customer.creator.AT-${randomId(32)}`,
    'x-user-id-creator.xiaohongshu.com': account.userId,
    'customer-sso-sid': randomId(32),
  };
}

export function startLogin(site, kind) {
  const login = { kind, isLive: true, cookies: cookiesFor(kind, site.account) };
  site.record.logins.push(login);
  return login;
}

/** 'creator', 'www' or undefined: the best live login that these cookies prove. */
export function loginKind(site, cookies) {
  const isProved = ({ kind, isLive, cookies: issued }) =>
    isLive && cookies[PROOF[kind]] === issued[PROOF[kind]];
  const proved = site.record.logins.filter(isProved).map((login) => login.kind);
  return Object.keys(PROOF).find((kind) => proved.includes(kind));
}

export function setCookieHeader(login, domain) {
  const attributes = `Domain=.${domain}; Path=/; Max-Age=${COOKIE_SECONDS}; Secure; HttpOnly`;
  const lines = Object.entries(login.cookies).map(
    ([name, value]) => `${name}=${value}; ${attributes}`,
  );
  return { 'set-cookie': lines };
}

export function driverState(login) {
  const cookies = Object.entries(login.cookies).map(([name, value]) => ({
    name,
    value,
    domain: '.xiaohongshu.com',
    path: '/',
    expires: Math.floor(Date.now() / 1000) + COOKIE_SECONDS,
    size: name.length + value.length,
    httpOnly: true,
    secure: true,
    session: false,
  }));
  return { cookies, origins: [] };
}

export function endLogins(site) {
  for (const login of site.record.logins) login.isLive = false;
}
