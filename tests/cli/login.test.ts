import assert from 'node:assert/strict';
import { test } from 'node:test';
import { workspace } from '../support/workspace.ts';

const HOME = 'https://creator.xiaohongshu.com/new/home';
const space = workspace();
const cookies = space.write('data/xhs_cookies.json', { web_session: 'v' });
const flags = (url) => ['--cookies', cookies, '--current-url', url, '--probe-final-url', HOME];

test('the script prints each check with its value, without --json too', async () => {
  const { code, json } = await space.script('verify_login', flags(HOME));
  assert.deepEqual(
    [code, json.ok, json.cookie_count, json.missing, json.warnings],
    [0, true, 1, [], []],
  );
  assert.deepEqual(json.checks.left_login, { ok: true, value: HOME });
});

test('the script exits 2 on a failed gate and 1 when it could not check', async () => {
  assert.equal((await space.script('verify_login', flags('about:blank'))).code, 2);
  for (const bad of [[], ['--cookies', 'absent.json'], [...flags(HOME), '--probe-status', 'ok']]) {
    const { code, json } = await space.script('verify_login', bad);
    assert.deepEqual([code, json.ok], [1, false]);
  }
});

test('the report has plain booleans, and names only files that exist', async () => {
  const { code, json } = await space.cli(['login', 'verify', ...flags('about:blank'), '--json']);
  assert.deepEqual([code, json.task, json.missing], [2, 'xhs_login', ['left_login']]);
  assert.deepEqual(json.checks, {
    left_login: false,
    backend_not_rejected: true,
    has_session_like_cookie: true,
  });
  assert.deepEqual(json.artifacts, {
    qr_png: null,
    raw_cookies: null,
    normalized_cookies: cookies,
  });
});

test('an empty cookie list only warns, and is never stored over a login', async () => {
  const empty = space.write('empty.json', []);
  const { code, json } = await space.script('verify_login', flags(HOME).with(1, empty));
  assert.deepEqual([code, json.cookie_count, json.warnings.length], [0, 0, 1]);
  const stored = await space.cli(['cookies', 'normalize', '--in', empty, '--out', cookies]);
  assert.equal(stored.code, 1);
  assert.match(space.read('data/xhs_cookies.json'), /web_session/);
});
