// The site's answers, without a browser.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { get } from 'node:http';
import { request } from 'node:https';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { until } from '../browser/support/until.ts';
import { startStandIn } from './stand-in.ts';
import { toWire } from './state/note-wire.ts';
import { newNote } from './state/notes.ts';

const CREATOR = 'https://creator.xiaohongshu.com';
const CODE_CALL = 'https://customer.xiaohongshu.com/api/cas/customer/web/qr-code';
const PUBLISH_CALL = 'https://edith.xiaohongshu.com/web_api/sns/v2/note';
const LIST_CALL = `${CREATOR}/api/galaxy/v2/creator/note/user/posted?tab=0`;

/** A visitor who keeps cookies and, once it has seen a page, signs its calls as the page does. */
async function visit(t, { login, ...options } = {}) {
  const standIn = await startStandIn(options);
  t.after(standIn.close);
  const state = login ? standIn.loginState(login) : { cookies: [] };
  const cookies = state.cookies.map(({ name, value }) => `${name}=${value}`);
  let signature = '';

  async function ask(address, method = 'GET', json) {
    const { host, pathname, search } = new URL(address);
    const headers = { host, cookie: cookies.join('; '), 'x-s': signature };
    const target = { host: '127.0.0.1', port: standIn.port, rejectUnauthorized: false };
    const sent = request({ ...target, method, path: pathname + search, headers });
    sent.end(JSON.stringify(json));
    const [response] = await once(sent, 'response');
    const body = await text(response);
    cookies.push(...(response.headers['set-cookie'] ?? []).map((line) => line.split(';')[0]));
    signature = /"signature":"(\w+)"/.exec(body)?.[1] ?? signature;
    const data = body.startsWith('{') ? JSON.parse(body).data : undefined;
    return { status: response.statusCode, location: response.headers.location, data };
  }
  return { standIn, ask };
}

test('a second code follows the first, and only its scan logs in', async (t) => {
  const { standIn, ask } = await visit(t, { faults: ['second-qr'] });
  const statusOf = async ({ id }) => (await ask(`${CODE_CALL}?qr_code_id=${id}`)).data;
  const { data: first } = await ask(CODE_CALL, 'POST');
  assert.equal((await statusOf(first)).status, 2);

  assert.equal(standIn.scan(first.url), 'second code');
  assert.equal(standIn.scan(first.url), 'already scanned');
  const { second_code: second } = await statusOf(first);
  assert.match((await ask(`${CREATOR}/new/home`)).location, /^\/login\?.*%252Fnew%252Fhome$/);

  assert.equal(standIn.scan(second.url), 'logged in');
  assert.equal((await statusOf(second)).status, 1);
  assert.equal((await ask(`${CREATOR}/new/home`)).status, 200);

  standIn.endLogins();
  assert.equal((await ask(`${CREATOR}/api/galaxy/user/info`)).status, 401);
});

test('only the first code expires early', async (t) => {
  const options = { faults: ['qr-expires-early'], delays: { earlyExpiry: 1 } };
  const { standIn, ask } = await visit(t, options);
  const [stale, fresh] = [await ask(CODE_CALL, 'POST'), await ask(CODE_CALL, 'POST')];
  await until(() => standIn.record.codes[0].status === 'expired');
  assert.equal(standIn.scan(stale.data.url), 'expired');
  assert.equal(standIn.scan(fresh.data.url), 'logged in');
});

test("the main site's cookie opens pages but cannot upload, until /login is visited", async (t) => {
  const { ask } = await visit(t, { login: 'www' });
  const upload = async () => (await ask(`${CREATOR}/api/media/v1/upload`, 'PUT')).status;
  assert.equal((await ask(`${CREATOR}/publish/publish`)).status, 200);
  assert.equal(await upload(), 401);
  await ask(`${CREATOR}/login`);
  assert.equal(await upload(), 200);
});

test('a captcha takes pages to www, and answers calls with 461', async (t) => {
  const { ask } = await visit(t, { login: 'creator', faults: ['captcha'] });
  const { location } = await ask(`${CREATOR}/new/home`);
  assert.ok(location.startsWith('https://www.xiaohongshu.com/website-login/captcha'));
  assert.equal((await ask(`${CREATOR}/api/galaxy/user/info`)).status, 461);
});

test('the note list is for the page alone, and ends with page -1', async (t) => {
  const { ask } = await visit(t, { login: 'creator', notes: 13 });
  assert.equal((await ask(`${LIST_CALL}&page=0`)).status, 406);
  await ask(`${CREATOR}/new/note-manager`);
  const [first, last] = [await ask(`${LIST_CALL}&page=0`), await ask(`${LIST_CALL}&page=1`)];
  assert.deepEqual([first.data.notes.length, first.data.page], [10, 1]);
  assert.deepEqual([last.data.notes.length, last.data.page], [3, -1]);
});

test('overseas, only the other host gives a code; an SMS request logs nobody in', async (t) => {
  const { standIn, ask } = await visit(t, { faults: ['overseas-refused', 'sms-code'] });
  assert.equal((await ask(CODE_CALL, 'POST')).data.id, undefined);

  const overseasCall = CODE_CALL.replace('xiaohongshu', 'rednote');
  const { data: code } = await ask(overseasCall, 'POST');
  assert.equal(standIn.scan(), 'sms code');
  assert.equal((await ask(`${overseasCall}?qr_code_id=${code.id}`)).data.wants_sms, true);
  assert.deepEqual(standIn.record.logins, []);
});

test('a note that review rejects heads the list as such; a captcha stores none', async (t) => {
  const faults = ['review-rejects', 'twelve-a-page'];
  const { standIn, ask } = await visit(t, { login: 'creator', notes: 20, faults });
  const publish = () => ask(PUBLISH_CALL, 'POST', toWire(newNote({ title: '新的一篇' })));
  await ask(`${CREATOR}/publish/publish`);
  const { data: accepted } = await publish();
  const { notes } = (await ask(`${LIST_CALL}&page=0`)).data;
  assert.deepEqual([notes.length, notes[0].id, notes[0].tab_status], [12, accepted.id, 3]);

  standIn.setFaults(['captcha-on-publish']);
  assert.equal((await publish()).status, 461);
  assert.equal((await ask(`${CREATOR}/new/note-manager`)).status, 302);
  assert.equal(standIn.record.notes.length, 1);
});

test('a new account has no figures to list', async (t) => {
  const { standIn, ask } = await visit(t, { login: 'creator' });
  const list = `${CREATOR}/api/galaxy/creator/datacenter/note/analyze/list?page_size=10&page_num=1`;
  await ask(`${CREATOR}/statistics/data-analysis`);
  assert.equal((await ask(list)).data.total, 3);
  standIn.setFaults(['data-not-ready']);
  assert.equal((await ask(list)).data.total, 0);
});

test("Chromium's background calls get 404 and stay out of the record", async (t) => {
  const { standIn, ask } = await visit(t);
  const [plain] = await once(get({ host: '127.0.0.1', port: standIn.port }), 'response');
  assert.equal(plain.resume().statusCode, 404);
  assert.equal((await ask('https://updates.example/check')).status, 404);
  assert.deepEqual(standIn.record.requests, []);
});

test('a misspelt fault or delay is refused', async () => {
  await assert.rejects(startStandIn({ faults: ['capcha'] }), /No fault named capcha/);
  await assert.rejects(startStandIn({ delays: { uplod: 1 } }), /No delay named uplod/);
});
