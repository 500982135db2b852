import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { test } from 'node:test';
import { SAVED_AS } from '../support/encodings.ts';
import { workspace } from '../support/workspace.ts';

const SECRET = 'planted-5ecret';
const POSIX_ONLY = { skip: process.platform === 'win32' && 'Windows has no file modes' };
const normalize = (space, input, output = 'out/cookies.json') =>
  space.cli(['cookies', 'normalize', '--in', input, '--out', output]);

test('normalize prints one line, and status the six that programs read', async () => {
  const space = workspace();
  const cookies = [
    { name: 'a', value: '1' },
    { name: 'b', value: '2', expires: 4102444800 },
  ];
  const saved = await normalize(space, space.write('raw.json', cookies));
  assert.match(saved.stdout, /^Saved 2 cookies: .+\n$/);

  const status = await space.cli(['cookies', 'status', '--in', 'out/cookies.json']);
  assert.deepEqual(status.stdout.trimEnd().split('\n'), [
    'cookies: 2',
    'domains: .xiaohongshu.com',
    'sessionCookies: 1',
    'persistentCookies: 1',
    'earliestExpiry: 2100-01-01T00:00:00.000Z',
    'latestExpiry: 2100-01-01T00:00:00.000Z',
  ]);
  const header = await space.cli(['cookies', 'to-header', '--in', 'out/cookies.json']);
  assert.equal(header.stdout, 'Cookie: a=1; b=2\n');
  const asJson = await space.cli(['cookies', 'to-header', '--in', 'out/cookies.json', '--json']);
  assert.deepEqual(asJson.json, { header: 'a=1; b=2', cookie_count: 2 });
});

test('every encoding gives the same cookies', async () => {
  const space = workspace();
  const text = JSON.stringify([{ name: 'nick', value: '小红' }], null, 2);
  for (const [form, save] of Object.entries(SAVED_AS)) {
    await normalize(space, space.write('raw.json', save(text)), `${form}.json`);
    assert.equal(JSON.parse(space.read(`${form}.json`)).cookies[0].value, '小红', form);
  }
});

test('stored files are private, even over a file that was not', POSIX_ONLY, async () => {
  const space = workspace();
  space.write('data/raw_cookies.json', { a: '1' });
  space.write('data/xhs_cookies.json', 'older');
  await normalize(space, 'data/raw_cookies.json', 'data/xhs_cookies.json');
  await space.cli(['cookies', 'to-state', '--in', 'data/xhs_cookies.json', '--out', 'new/state']);
  for (const file of ['data/raw_cookies.json', 'data/xhs_cookies.json', 'new/state']) {
    assert.equal(statSync(space.path(file)).mode & 0o777, 0o600, file);
  }
  assert.equal(statSync(space.path('new')).mode & 0o777, 0o700);
  assert.equal(space.read('data/.gitignore'), '*\n');
});

test('a failure leaves the input and the earlier output as they were', async () => {
  const space = workspace();
  space.write('out/cookies.json', 'earlier');
  for (const text of ['[]', '[{"name": "a",', '<html></html>', '']) {
    const result = await normalize(space, space.write('raw.json', text));
    assert.equal(result.code, 1);
    assert.deepEqual([space.read('raw.json'), space.read('out/cookies.json')], [text, 'earlier']);
  }
});

test("no cookie's value reaches any output but to-header's", async () => {
  const space = workspace({ XHS_DEBUG: '1' });
  const files = [
    JSON.stringify([{ name: 'web_session', value: SECRET, expires: SECRET }, { value: SECRET }]),
    `[{"name": "web_session", "value": ${SECRET}}]`,
    `{"success": false, "error": "${SECRET}"}`,
    `Cookie: web_session=${SECRET}`,
    SECRET,
  ];
  for (const text of files) {
    const file = space.write('data/xhs_cookies.json', text);
    const results = await Promise.all([
      normalize(space, file),
      space.cli(['cookies', 'status', '--in', file, '--json']),
      space.cli(['cookies', 'to-state', '--in', file, '--out', 'state.json']),
      space.cli(['login', 'verify', '--cookies', file]),
      space.script('verify_login', ['--cookies', file]),
    ]);
    for (const { stdout, stderr } of results) {
      assert.notEqual(stdout + stderr, '');
      assert.doesNotMatch(stdout + stderr, /5ecret|planted/);
    }
  }
});
