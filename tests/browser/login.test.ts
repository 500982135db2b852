// The steps of references/login.md, judged by what the stand-in recorded.
import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { test } from 'node:test';
import { browserSession } from './support/session.ts';
import { until } from './support/until.ts';

const liveLogins = ({ record }) => record.logins.filter(({ isLive }) => isLive);

/** The text above the code is what the creator's phone would read from the picture. */
async function showCode(session, step = 'show-code') {
  const { stdout } = await session.step('login', step);
  return stdout.split('\n').find((line) => line.startsWith('https://'));
}

async function firstCode(session) {
  await session.step('login', 'open-code');
  return showCode(session);
}

async function scanAndWaitToLeave(session, code) {
  session.standIn.scan(code);
  await until(async () => !(await session.driver(['get', 'url'])).stdout.includes('.com/login'));
}

async function assertLoggedIn(session) {
  const { stdout, stderr } = await session.step('login', 'verify');
  const report = JSON.parse(stdout.slice(stdout.indexOf('{')));
  assert.equal(liveLogins(session).length, 1);
  assert.deepEqual([report.ok, report.account.name], [true, session.standIn.account.userName]);

  const stored = JSON.parse(session.read('data/xhs_cookies.json')).cookies;
  for (const [name, value] of Object.entries(liveLogins(session)[0].cookies)) {
    assert.equal(stored.find((cookie) => cookie.name === name)?.value, value);
    assert.ok(!(stdout + stderr).includes(value), `${name} was printed`);
  }
}

test('a plain login, and its restoring in an emptied browser', async (t) => {
  const session = await browserSession(t);
  const before = await session.tryStep('login', 'check');
  assert.deepEqual([before.code, liveLogins(session)], [2, []]);

  const code = await firstCode(session);
  assert.equal(code, session.record.codes.at(-1).text);
  await scanAndWaitToLeave(session, code);
  await session.step('login', 'after-scan');
  await assertLoggedIn(session);
  if (process.platform !== 'win32') {
    assert.equal(statSync(session.path('data/raw_cookies.json')).mode & 0o777, 0o600);
  }

  await session.driver(['cookies', 'clear']);
  assert.equal((await session.tryStep('login', 'check')).code, 2);
  await session.step('login', 'restore');
  assert.match((await session.step('login', 'check')).stdout, /Logged in as/);
  assert.equal(session.record.scans.length, 1);
});

test('an expired code is never shown, and the renewed one works', async (t) => {
  const session = await browserSession(t);
  const stale = await firstCode(session);
  session.standIn.expireCode();
  assert.match((await session.step('login', 'after-scan')).stdout, /expired\W+true/);
  const refused = await session.tryStep('login', 'show-code');
  assert.equal(refused.code, 2);
  assert.ok(!refused.stdout.includes(stale));

  const fresh = await showCode(session, 'renew');
  assert.notEqual(fresh, stale);
  await scanAndWaitToLeave(session, fresh);
  await assertLoggedIn(session);
});

test('a second code is shown, though the first stays in the page', async (t) => {
  const session = await browserSession(t, { faults: ['second-qr'] });
  session.standIn.scan(await firstCode(session));
  assert.match((await session.step('login', 'after-scan')).stdout, /second_qr\W+data:/);
  assert.deepEqual(liveLogins(session), []);

  const second = await showCode(session);
  assert.equal(second, session.record.codes.find(({ kind }) => kind === 'second').text);
  await scanAndWaitToLeave(session, second);
  await assertLoggedIn(session);
});

test('a captcha stops the work, untouched', async (t) => {
  const session = await browserSession(t, { faults: ['captcha-after-scan'] });
  await scanAndWaitToLeave(session, await firstCode(session));
  const afterScan = await session.tryStep('login', 'after-scan');
  assert.equal(afterScan.code, 2);
  assert.match(afterScan.stderr, /captcha/i);

  session.standIn.setFaults(['captcha']);
  const check = await session.tryStep('login', 'check');
  assert.equal(check.code, 2);
  assert.match(check.stdout, /captcha/);
  assert.deepEqual(session.record.captchaAttempts, []);
});

test('cookies that outlast the login do not pass for one when the bounce comes late', async (t) => {
  const options = { loggedIn: true, faults: ['bounce-by-script'], delays: { bounce: 2500 } };
  const session = await browserSession(t, options);
  session.standIn.endLogins();
  const { code, stdout } = await session.tryStep('login', 'check');
  const home = session.record.requests.find(({ url }) => url.endsWith('/new/home'));
  assert.equal(home.status, 200);
  assert.equal(code, 2);
  assert.match(stdout, /login page/);
});
