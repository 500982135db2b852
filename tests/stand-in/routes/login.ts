import { pageShell } from '../server/page-shell.ts';
import { failure, redirect, success, withHeaders } from '../server/replies.ts';
import { issueCode } from '../state/codes.ts';
import { setCookieHeader, startLogin } from '../state/logins.ts';

const STATUS_NUMBERS = { done: 1, waiting: 2, scanned: 3, expired: 4 };

function withNewLogin(reply, site, domain) {
  return withHeaders(reply, setCookieHeader(startLogin(site, 'creator'), domain));
}

function loginPage({ login, domain }, site) {
  if (login === 'creator') return redirect('/new/home');
  const page = pageShell('login', site);
  return login === 'www' ? withNewLogin(page, site, domain) : page;
}

function newCode({ domain }, site) {
  if (site.faults.has('overseas-refused') && domain === 'xiaohongshu.com') {
    return failure(200, -1, '系统升级中暂不支持海外用户登录');
  }
  const { id, text } = issueCode(site, 'first');
  return success({ id, url: text });
}

function codeStatus({ query, domain }, site) {
  const codeWithId = (id) => site.record.codes.find((code) => code.id === id);
  const code = codeWithId(query.qr_code_id);
  if (!code) return success({ status: STATUS_NUMBERS.expired });

  const second = codeWithId(code.secondId);
  const reply = success({
    status: STATUS_NUMBERS[code.status],
    second_code: second && { id: second.id, url: second.text },
    wants_sms: code.wantsSms,
  });
  const logsIn = code.status === 'done' && !site.faults.has('captcha');
  return logsIn ? withNewLogin(reply, site, domain) : reply;
}

export const loginRoutes = [
  { on: 'GET creator /login', access: 'open page', answer: loginPage },
  { on: 'POST customer /api/cas/customer/web/qr-code', access: 'anyone', answer: newCode },
  { on: 'GET customer /api/cas/customer/web/qr-code', access: 'anyone', answer: codeStatus },
  {
    on: 'GET www /website-login/captcha',
    access: 'anyone',
    answer: (request, site) => pageShell('captcha', site, '安全验证'),
  },
];
