import assert from 'node:assert/strict';
import { chmodSync } from 'node:fs';
import { test } from 'node:test';
import { driverModules } from '../support/driver.ts';
import { workspace } from '../support/workspace.ts';

/** Any file serves as the browser, since the doctor runs nothing. */
const equipped = () =>
  workspace({
    PATH: driverModules('.bin'),
    AGENT_BROWSER_EXECUTABLE_PATH: process.execPath,
  });

async function doctor(space, env) {
  const { code, json } = await space.cli(['doctor', '--json'], { env });
  return { code, ...Object.fromEntries(json.checks.map((check) => [check.id, check])) };
}

function logIn(space, cookie) {
  const raw = space.write('raw.json', [{ name: 'web_session', value: 'v', ...cookie }]);
  return space.cli(['cookies', 'normalize', '--in', raw, '--out', 'data/xhs_cookies.json']);
}

test('no driver or no browser is exit 69, with the line that mends it', async () => {
  const noDriver = await doctor(equipped(), { PATH: '' });
  assert.equal(noDriver.code, 69);
  assert.match(noDriver.driver.fix, /^npm install -g .*agent-browser-stealth@/);
  const noBrowser = await doctor(equipped(), { AGENT_BROWSER_EXECUTABLE_PATH: 'absent' });
  assert.deepEqual(
    [noBrowser.code, noBrowser.driver.status, noBrowser.browser.status],
    [69, 'ok', 'problem'],
  );
});

test('no login, or an expired one, is exit 77; a missing extra or pool only warns', async () => {
  const space = equipped();
  assert.equal((await doctor(space)).code, 77);
  await logIn(space, { expires: 1000 });
  assert.equal((await doctor(space)).code, 77);
  await logIn(space);
  const { code, ocr, topic_pool } = await doctor(space);
  assert.deepEqual([code, ocr.status, topic_pool.status], [0, 'warning', 'warning']);
  assert.match(ocr.fix, /npm install --prefix .*paddleocr/);
});

test('a broken policy and a paused account are named, and the rest is still examined', async () => {
  const space = equipped();
  await space.cli(['account', 'pause']);
  space.write('home/config/review_policy.json', { txet: {} });
  const { code, configuration, account, login } = await doctor(space);
  assert.deepEqual([code, account.status, login.status], [1, 'warning', 'problem']);
  assert.match(configuration.message, /Did you mean "text"/);
});

test('cookies that others can read', { skip: process.platform === 'win32' }, async () => {
  const space = equipped();
  await logIn(space);
  chmodSync(space.path('data'), 0o755);
  chmodSync(space.path('data/xhs_cookies.json'), 0o644);
  const { code, folders } = await doctor(space);
  assert.equal(code, 1);
  assert.match(folders.fix, /^chmod go-rwx .*xhs_cookies\.json$/);
});

test('a folder that cannot exist is a problem, and the other checks still run', async () => {
  const space = equipped();
  space.write('file', '');
  const { node, folders } = await doctor(space, { XHS_DATA_DIR: space.path('file/data') });
  assert.equal(node.status, 'ok');
  assert.equal(folders.status, process.platform === 'win32' ? 'warning' : 'problem');
});
