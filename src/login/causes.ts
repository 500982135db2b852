import { type Message, t } from '../system/message.ts';

const LOG_IN = t('请扫码登录（references/login.md）。', 'Log in by QR code (references/login.md).');
const OPEN_HOME = t(
  '打开创作服务平台首页（xhs-skill page url home），等它加载完再验证。',
  "Open the Creator Center's home page (xhs-skill page url home), let it load, and verify again.",
);
const TO_THE_CREATOR = t(
  '停下，请创作者本人处理；不要代答，也不要重试。',
  'Stop, and leave it to the creator. Do not answer it or try again.',
);
const TRY_LATER = t(
  '检查网络，过几分钟再验证。',
  'Check the network, and verify again in a few minutes.',
);

/** Why evidence does not prove a login, and what to do then. */
export const CAUSES = {
  no_evidence: {
    message: t('没有给出证据。', 'No evidence was given.'),
    fix: t(
      '请给出 --reading，或同时给出 --current-url 和 --probe-final-url。',
      'Give --reading, or both --current-url and --probe-final-url.',
    ),
  },
  login: {
    message: t(
      '仍在登录页，或被退回了登录页。',
      'It is on the login page, or was sent back there.',
    ),
    fix: LOG_IN,
  },
  unauthorized: {
    message: t('网站回答未登录（401）。', 'The site answered "not logged in" (401).'),
    fix: LOG_IN,
  },
  captcha: {
    message: t('网站要求安全验证。', 'The site asks for a captcha.'),
    fix: TO_THE_CREATOR,
  },
  restricted: {
    message: t('网站显示账号受限。', 'The site shows a restriction on the account.'),
    fix: TO_THE_CREATOR,
  },
  forbidden: { message: t('网站拒绝了访问。', 'The site refused access.'), fix: TO_THE_CREATOR },
  blank: {
    message: t(
      '浏览器停在空白页，可能刚被重启。',
      'The browser is on a blank page; it may have restarted.',
    ),
    fix: OPEN_HOME,
  },
  foreign: {
    message: t(
      '这不是创作服务平台的 https 地址。',
      'It is not an https address of the Creator Center.',
    ),
    fix: OPEN_HOME,
  },
  not_found: {
    message: t(
      '页面不存在（404），或不是登录后才能看到的页面。',
      'The page is missing (404), or is not one that needs a login.',
    ),
    fix: OPEN_HOME,
  },
  invalid: { message: t('这不是一个网址。', 'It is not a URL.'), fix: OPEN_HOME },
  browser_error: {
    message: t('页面没有加载出来。', "The page did not load: it is the browser's error page."),
    fix: TRY_LATER,
  },
  site_error: { message: t('网站出错了。', 'The site answered with an error.'), fix: TRY_LATER },
} satisfies Record<string, { message: Message; fix: Message }>;

export type Cause = keyof typeof CAUSES;

export function causeOfStatus(status: number): Cause | undefined {
  // A redirect says nothing by itself: the address where it ended is judged.
  if (status >= 200 && status < 400) return undefined;
  const known: Record<number, Cause> = {
    0: 'browser_error',
    401: 'unauthorized',
    403: 'forbidden',
    404: 'not_found',
    461: 'captcha',
  };
  return known[status] ?? 'site_error';
}
