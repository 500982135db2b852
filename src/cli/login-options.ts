// `login verify` and scripts/verify_login.mjs take the same flags.
import type { LoginFlags } from '../login/verify.ts';
import { usageErrors } from '../system/errors/usage.ts';
import { t } from '../system/message.ts';
import * as option from './frame/options.ts';

export const LOGIN_OPTIONS = {
  cookies: option.text(
    'FILE',
    t('cookie 文件；有 --reading 时可省略', 'the cookie file; optional with --reading'),
  ),
  reading: option.text(
    'FILE',
    t(
      '首页的读数（page script home），可代替两个网址',
      'a reading of the home page (page script home), in place of the two URLs',
    ),
  ),
  currentUrl: option.text('URL', t('浏览器当前的网址', "the browser's current address")),
  probeFinalUrl: option.repeated(
    option.text(
      'URL',
      t('打开后台页面后停留的网址，可重复', 'where opening a Creator Center page ended; repeats'),
    ),
  ),
  probeStatus: option.repeated(
    option.integer(
      t('那次请求的 HTTP 状态码，可重复', 'the HTTP status of that request; repeats'),
      { max: 999 },
    ),
  ),
};

export function assertLoginFlags({ cookies, reading }: LoginFlags, commandLine: string): void {
  if (!cookies && !reading) throw usageErrors.MISSING_OPTION('--cookies FILE', commandLine);
}
