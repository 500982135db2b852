// Cookies outlast a login, so they prove nothing. Only a page that needs the login does.
import type { Cookie } from '#schemas/cookie-list';
import { classifyUrl } from '../site/url.ts';
import { withoutSecrets } from '../site/url-kind.ts';
import { type Message, t } from '../system/message.ts';
import { type Cause, causeOfStatus, CAUSES } from './causes.ts';
import { hasExpired } from './cookies/expiry.ts';
import { sessionLikeCookies } from './cookies/live.ts';

export interface LoginEvidence {
  cookies?: Cookie[];
  currentUrl?: string;
  probeUrls: string[];
  probeStatuses: number[];
  /** What a reading of the page saw, which its address may not show. */
  stop?: Cause;
}

const REQUIRED = ['left_login', 'backend_not_rejected'] as const;
type RequiredCheck = (typeof REQUIRED)[number];

/** A login's addresses may carry tickets, which are never printed. */
function shownUrl(text: string): string {
  return withoutSecrets(text).slice(0, 300) || '(not a URL)';
}

function problem(check: RequiredCheck, cause: Cause | undefined, evidence: string | null) {
  return cause ? [{ check, cause, evidence, ...CAUSES[cause] }] : [];
}

function urlProblem(check: RequiredCheck, url: string | undefined) {
  if (!url?.trim()) return problem(check, 'no_evidence', null);
  const { kind } = classifyUrl(url);
  return problem(check, kind === 'creator' ? undefined : kind, shownUrl(url));
}

function cookieWarning(cookies: Cookie[] | undefined, now: number): Message {
  if (!cookies)
    return t('没有给出 --cookies，已跳过 cookie 检查。', 'No --cookies: that check was skipped.');
  if (cookies.length > 0 && cookies.every((cookie) => hasExpired(cookie, now))) {
    return t(
      '文件里的 cookie 都已过期，请重新导出。',
      'Every cookie in the file has expired. Export them again.',
    );
  }
  return t(
    '没有名称含 session 且未过期的平台 cookie；这份文件可能无法恢复登录。',
    "None of the platform's unexpired cookies has session in its name; this file may not restore the login.",
  );
}

export function judgeLogin(evidence: LoginEvidence, now: number) {
  const { cookies, currentUrl, probeUrls, probeStatuses, stop } = evidence;
  const probes = probeUrls.length > 0 ? probeUrls : [undefined];
  const problems = [
    ...problem('backend_not_rejected', stop, null),
    ...urlProblem('left_login', currentUrl),
    ...probes.flatMap((url) => urlProblem('backend_not_rejected', url)),
    ...probeStatuses.flatMap((status) =>
      problem('backend_not_rejected', causeOfStatus(status), `HTTP ${status}`),
    ),
  ];
  const missing = REQUIRED.filter((name) => problems.some(({ check }) => check === name));
  const sessionLike = sessionLikeCookies(cookies ?? [], now);
  return {
    ok: missing.length === 0,
    checks: {
      left_login: {
        ok: !missing.includes('left_login'),
        value: currentUrl ? shownUrl(currentUrl) : null,
      },
      backend_not_rejected: {
        ok: !missing.includes('backend_not_rejected'),
        value: {
          probe_final_urls: probeUrls.map(shownUrl),
          probe_statuses: probeStatuses.length > 0 ? probeStatuses : null,
        },
      },
      has_session_like_cookie: {
        ok: sessionLike.length > 0,
        value: { has_web_session: sessionLike.some(({ name }) => name === 'web_session') },
      },
    },
    cookie_count: cookies?.length ?? 0,
    missing,
    warnings: sessionLike.length > 0 ? [] : [cookieWarning(cookies, now)],
    problems,
  };
}
