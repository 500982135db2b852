import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { decodeQr } from '../../src/media/qr/decode.ts';
import { drawBlocks } from '../../src/media/qr/draw.ts';
import { fingerprintOf } from '../../src/site/fingerprint.ts';
import { builtInMap } from '../../src/site/map.ts';
import { skillPath } from '../../src/system/paths.ts';
import { SAVED_AS } from '../support/encodings.ts';
import { LOGIN_URL, makePicture, makeQr, pngClaiming } from '../support/media.ts';
import { runProcess, scratchFolder, workspace } from '../support/workspace.ts';

const SECOND_URL = 'https://www.xiaohongshu.com/web-login/qrcode-transfer?rid=77';
const APP_CODE = { text: 'https://www.xiaohongshu.com/app/download', left: 20, top: 20 };

const dataUrlOf = async (text) =>
  `data:image/png;base64,${(await makeQr(text)).toString('base64')}`;
const [first, second] = await Promise.all([LOGIN_URL, SECOND_URL].map(dataUrlOf));
const page = { width: 1280, height: 720, qr: [APP_CODE, { text: LOGIN_URL, size: 160 }] };
const screenshot = await makePicture({ ...page, format: 'png' });

const show = (input, space = workspace()) =>
  space.cli(['qr', 'show', '--in', '-', '--json'], { input });
const fromDriver = (data) => JSON.stringify({ success: true, data, error: null });

function loginReading(values) {
  const quiet = {
    sms_view: false,
    expired: false,
    scanned: false,
    sms_code_asked: false,
    overseas_refused: false,
  };
  const result = {
    format: 'xhs_reading',
    version: 1,
    reader: 'login',
    fingerprint: fingerprintOf(builtInMap(), 'login'),
    url: 'https://creator.xiaohongshu.com/login',
    taken_at: new Date().toISOString(),
    http_status: 200,
    failed_requests: [],
    stop: null,
    timed_out: false,
    account: null,
    toasts: [],
    values: { qr: first, second_qr: null, ...quiet, ...values },
    found: {},
    missing: [],
    targets: {},
  };
  return fromDriver({ result });
}

test('prints the text, then the code, and never overwrites its input', async () => {
  const space = workspace();
  const input = space.write('data/xhs_login_qr.png', screenshot);
  const { code, stdout, stderr } = await space.cli(['qr', 'show', '--in', input, '--ascii']);
  assert.equal(code, 0);
  assert.deepEqual(stdout.split('\n'), [LOGIN_URL, ...drawBlocks(LOGIN_URL), '']);
  assert.match(stderr, /xhs_login_qr\.clean\.png\nNext: Scan/);
  assert.deepEqual(await decodeQr(readFileSync(space.path('data/xhs_login_qr.clean.png')), ''), [
    LOGIN_URL,
  ]);

  const onto = await space.cli([
    'qr',
    'show',
    '--in',
    input,
    '--out',
    'data/xhs_login_qr.png',
    '--json',
  ]);
  assert.equal(onto.json.error.code, 'OUTPUT_IS_INPUT');
  assert.deepEqual(readFileSync(input), screenshot);
});

test('--json gives the text and absolute paths', async () => {
  const space = workspace();
  space.write('shot.jpg', await makePicture(page));
  const { json } = await space.cli(['qr', 'show', '--in', 'shot.jpg', '--json']);
  assert.deepEqual(
    [json.qr_text, json.source_png, json.qr_png, json.warnings],
    [LOGIN_URL, space.path('shot.jpg'), space.path('data', 'xhs_login_qr.png'), []],
  );
});

test("takes a data URL, bare, wrapped by PowerShell or in the driver's JSON", async () => {
  const inputs = [
    first,
    SAVED_AS['UTF-16 LE'](first.replace(/.{120}/g, '$&\n')),
    fromDriver({ value: first }),
  ];
  for (const input of inputs) assert.equal((await show(input)).json.qr_text, LOGIN_URL);
});

test('in a reading the second code wins, and an expired one is refused', async () => {
  assert.equal((await show(loginReading())).json.qr_text, LOGIN_URL);
  const { json } = await show(loginReading({ second_qr: second }));
  assert.deepEqual([json.qr_text, json.second_code, json.warnings], [SECOND_URL, true, []]);
  const expired = await show(loginReading({ expired: true }));
  assert.deepEqual([expired.code, expired.json.error.code], [2, 'QR_EXPIRED']);
  assert.match((await show(loginReading({ qr: null }))).json.error.hint, /QR view/);
});

test('a failure says what to do', async () => {
  const failures = [
    [await makePicture({ width: 400, height: 300 }), /QR view.*scale of 2/],
    [await pngClaiming(10_001, 10_000), /100 megapixels/],
    [screenshot.subarray(0, 5000), /cut short/],
    ['{"success":false,"data":null,"error":"Element not found"}', /QR view/],
    ['hello', /PNG, JPEG or WebP/],
  ];
  for (const [input, advice] of failures) {
    const { code, json } = await show(input);
    assert.equal(code, 1);
    assert.match(`${json.error.message} ${json.error.hint}`, advice);
  }
});

test('show-text warns of a code that leads elsewhere, and refuses what no code holds', async () => {
  const showText = (text) => workspace().cli(['qr', 'show-text', '--text', text, '--json']);
  const { json } = await showText('https://login.example/你好');
  assert.deepEqual([json.qr_text, json.destination], ['https://login.example/你好', 'elsewhere']);
  assert.match(json.warnings[0], /Do not scan/);
  assert.equal((await showText('x'.repeat(3000))).json.error.code, 'QR_TEXT_UNFIT');
});

test('with nothing installed a PNG still decodes, and a JPEG asks for npm i', async () => {
  const skill = scratchFolder();
  for (const part of ['bin', 'dist', 'package.json'])
    cpSync(skillPath(part), join(skill, part), { recursive: true });
  const { folder, env } = workspace();
  const args = [join(skill, 'bin', 'xhs-skill.mjs'), 'qr', 'show', '--in', '-', '--json'];
  const run = (input) =>
    runProcess(process.execPath, args, { cwd: folder, env: { ...env, NODE_PATH: '' }, input });
  assert.equal((await run(screenshot)).json.qr_text, LOGIN_URL);
  assert.match((await run(await makePicture(page))).json.error.hint, /npm i/);
});
