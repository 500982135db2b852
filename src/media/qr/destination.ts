export type Destination = 'login' | 'platform' | 'elsewhere';

const PLATFORM_HOST = /(^|\.)(xiaohongshu|rednote)\.com$/;
const LOGIN_PATH = /login|qrcode|captcha|verif|scan/i;
const LOGIN_PARAMETER = /^qr_?(code_?)?id$/i;

/** Where a phone goes on scanning this text. */
export function destinationOf(text: string): Destination {
  // Phones' parsers disagree about these, so such an address could lead anywhere.
  if (/[\s\\]/.test(text) || !URL.canParse(text)) return 'elsewhere';
  const url = new URL(text);
  const isPlain = url.protocol === 'https:' && !url.username && !url.password && !url.port;
  if (!isPlain || !PLATFORM_HOST.test(url.hostname)) return 'elsewhere';
  const hasLoginId = [...url.searchParams.keys()].some((name) => LOGIN_PARAMETER.test(name));
  return hasLoginId || LOGIN_PATH.test(url.pathname) ? 'login' : 'platform';
}

/** Orders codes: the Creator Center's own login, any other login, the platform, then the rest. */
export function byLoginFirst(one: string, other: string): number {
  const rank = (text: string) => {
    const destination = destinationOf(text);
    if (destination === 'login') return new URL(text).pathname === '/loginconfirm' ? 0 : 1;
    return destination === 'platform' ? 2 : 3;
  };
  return rank(one) - rank(other);
}
