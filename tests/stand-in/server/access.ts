// What stands between a request and its route. A route's `access` names one of these.
import { html, failure, json, redirect } from './replies.ts';

const CAPTCHA_PAGE = 'https://www.xiaohongshu.com/website-login/captcha';
const ERROR_PAGE = '<!doctype html><title>500</title><h1>服务器开小差了，请稍后再试</h1>';

function openPage({ url }, { faults }) {
  if (faults.has('site-error')) return html(ERROR_PAGE, 500);
  if (faults.has('captcha')) {
    return redirect(`${CAPTCHA_PAGE}?redirectPath=${encodeURIComponent(url.href)}`);
  }
}

function page(request, site) {
  const obstacle = openPage(request, site);
  if (obstacle || request.login || site.faults.has('bounce-by-script')) return obstacle;
  const lastUrl = encodeURIComponent(encodeURIComponent(request.url.pathname));
  return redirect(`/login?source=&redirectReason=401&lastUrl=${lastUrl}`);
}

export const LOGGED_OUT = failure(401, -100, '无登录信息');
export const CAPTCHA_WANTED = failure(461, 300011, '安全验证');

function call({ login }, { faults }) {
  if (faults.has('site-error')) return failure(500, -1, '服务器开小差了，请稍后再试');
  if (faults.has('captcha')) return CAPTCHA_WANTED;
  if (!login) return LOGGED_OUT;
}

function signedCall(request, site) {
  const obstacle = call(request, site);
  if (obstacle || request.headers['x-s'] === site.signature) return obstacle;
  site.record.refusedCalls.push(request.url.pathname);
  return json({ code: -1, success: false }, 406);
}

export const ACCESS = {
  anyone: () => undefined,
  'open page': openPage,
  page,
  call,
  'signed call': signedCall,
};
