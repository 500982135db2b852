import assert from 'node:assert/strict';
import { test } from 'node:test';
import { normalizeExport } from './cookies/normalize.ts';
import { judgeLogin } from './verdict.ts';

const SITE = 'https://creator.xiaohongshu.com';
const HOME = `${SITE}/new/home`;

function verdictOn({ cookies = [{ name: 'web_session', value: 'v' }], ...evidence }) {
  const stored = normalizeExport(cookies, 'file', Date.now()).list.cookies;
  const proof = { currentUrl: HOME, probeUrls: [HOME], probeStatuses: [], cookies: stored };
  return judgeLogin({ ...proof, ...evidence }, Date.now());
}

test('a page behind the login proves it, on either host', () => {
  const urls = [
    `${HOME}?from=/login`,
    `${SITE}/creator/home`,
    'https://creator.rednote.com/publish/publish',
  ];
  for (const url of urls) {
    assert.equal(
      verdictOn({ currentUrl: url, probeUrls: [url], probeStatuses: [200] }).ok,
      true,
      url,
    );
  }
});

const NO_PROOF = {
  'about:blank': 'blank',
  'chrome-error://chromewebdata/': 'browser_error',
  'https://example.com/new/home': 'foreign',
  'https://creator.xiaohongshu.com.example.com/new/home': 'foreign',
  'https://creator.xiaohongshu.com@example.com/new/home': 'foreign',
  'https://www.xiaohongshu.com/explore': 'foreign',
  'https://www.xiaohongshu.com/website-login/captcha?redirectPath=/new/home': 'captcha',
  [`${SITE}/404`]: 'not_found',
  [`${SITE}/login?redirectReason=401`]: 'login',
  '✗ Browser not launched': 'invalid',
  '': 'no_evidence',
};

for (const [url, cause] of Object.entries(NO_PROOF)) {
  test(`"${url}" fails as ${cause}`, () => {
    const asCurrent = verdictOn({ currentUrl: url });
    assert.deepEqual([asCurrent.missing, asCurrent.problems[0].cause], [['left_login'], cause]);
    assert.deepEqual(verdictOn({ probeUrls: [HOME, url] }).missing, ['backend_not_rejected']);
  });
}

test('an error status, or no probe at all, fails', () => {
  const causes = {
    0: 'browser_error',
    401: 'unauthorized',
    403: 'forbidden',
    461: 'captcha',
    500: 'site_error',
  };
  for (const [status, cause] of Object.entries(causes)) {
    assert.equal(verdictOn({ probeStatuses: [200, Number(status)] }).problems[0].cause, cause);
  }
  assert.equal(verdictOn({ probeUrls: [], probeStatuses: [200] }).ok, false);
});

test("an expired or another site's session cookie only warns", () => {
  for (const odd of [{ expires: 1000 }, { domain: '.example.com' }]) {
    const { ok, checks, warnings } = verdictOn({
      cookies: [{ name: 'web_session', value: 'v', ...odd }],
    });
    assert.deepEqual([ok, checks.has_session_like_cookie.ok, warnings.length], [true, false, 1]);
  }
});

test('a ticket in an address is not repeated', () => {
  const verdict = verdictOn({ currentUrl: `${SITE}/login?ticket=ST-123` });
  assert.doesNotMatch(JSON.stringify(verdict), /ST-123/);
});
