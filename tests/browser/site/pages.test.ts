// The readers of every other page, and the diagnosis of what is no redesign.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { browserSession } from '../support/session.ts';
import { siteSteps } from './driving.ts';

let session;
let site;
before(async () => {
  session = await browserSession(undefined, { loggedIn: true, notes: 12 });
  site = siteSteps(session);
});
after(() => session.close());

async function diagnosis(...words) {
  const { code, json } = await session.cli(['site', 'diagnose', ...words, '--json']);
  return [json.code, code];
}

test('a script leaves nothing behind and changes nothing', async () => {
  await site.open('home');
  const { name, red_id } = await site.values('home', '--until red_id');
  const { userName, redId, userId } = session.standIn.account;
  assert.deepEqual([name, red_id], [userName, redId]);

  const state = 'JSON.stringify([Object.keys(window), document.documentElement.outerHTML])';
  const [before, requests] = [await session.evaluate(state), session.record.requests.length];
  await site.save('home', '--outline', 'home.json');
  assert.equal(await session.evaluate(state), before);
  assert.equal(session.record.requests.length, requests);
  assert.equal((await site.reply('user_info')).user_id, userId);
  assert.equal(await site.refusal('notes', '--wait 0'), 'READING_WRONG_PAGE');
});

test('cards give their ids and states, whatever their titles say', async () => {
  const [rejected, inReview] = session.standIn.notes();
  session.standIn.review(rejected.id, 'rejected');
  session.standIn.review(inReview.id, 'in review');
  session.standIn.addNote({ title: '审核中的安全验证 仅自己可见' });
  await site.open('notes');
  await site.act('last_card', ['scroll']);
  const { total, tab, cards } = await site.values('notes', '--until cards=13');
  assert.deepEqual([total, tab], [13, '全部']);
  assert.deepEqual(
    cards.map(({ id, title }) => [id, title]),
    session.standIn.notes().map(({ id, title }) => [id, title]),
  );
  assert.deepEqual(
    cards.slice(0, 4).map(({ status }) => status),
    [null, '未通过', '审核中', null],
  );
  assert.equal(cards[0].visibility, null);
  assert.equal((await site.reply('note_list')).notes.length, 3);
  await site.save('notes', '', 'notes.json');

  await site.act('notes_tab --text 未通过');
  await site.act('rejection_advice');
  assert.match((await site.values('notes', '--until advice')).advice, /\S/);
});

test('the pages of figures are read, and site check finds the map whole', async () => {
  await site.open('overview');
  await site.act('period_tab --text 近30日');
  await site.act('metric_tab --text 互动数据');
  const overview = await site.values('overview');
  assert.equal(overview.period, '近30日');
  assert.ok(overview.metrics.some(({ label }) => label.includes('点赞')));

  await site.open('content');
  await site.act('period_tab --text 近半年');
  const content = await site.values('content', '--until rows=10');
  assert.equal(content.rows[0].cells.length, content.headers.length);
  await site.act('next_page');
  await site.values('content', `--until rows=${content.total - 10}`);
  assert.equal((await site.reply('content_list')).total, content.total);
  assert.match((await site.tryAct('next_page --wait 0')).stderr, /next_page is disabled/);

  await site.open('fans');
  await site.save('fans', '--until portraits', 'fans.json');
  const { code, json } = await session.cli([
    'site',
    'check',
    'home.json',
    'notes.json',
    'fans.json',
    '--json',
  ]);
  const unsound = json.readings
    .flatMap(({ entries }) => entries)
    .filter(({ status }) => /^fa/.test(status));
  assert.deepEqual([code, unsound], [0, []]);
  assert.ok(json.skipped.includes('form'));
});

for (const [fault, refusal, cause] of [
  ['list-hangs', 'PAGE_NOT_LOADED', ['timeout', 2]],
  ['site-error', 'SITE_ERROR', ['site_error', 2]],
  ['network-down', 'READING_FOREIGN', ['network', 2]],
  ['captcha', 'CAPTCHA', ['captcha', 2]],
]) {
  test(`${fault} is not taken for a redesign`, async () => {
    session.standIn.setFaults([fault]);
    await site.open('notes').catch(() => undefined);
    assert.equal(await site.refusal('notes', '--wait 2'), refusal);
    assert.deepEqual(await diagnosis(), cause);
  });
}

test('a bounce to the login page says so, and the code is read once it shows', async () => {
  session.standIn.setFaults([]);
  session.standIn.endLogins();
  await site.open('notes');
  assert.equal(await site.refusal('notes'), 'LOGIN_NEEDED');
  assert.deepEqual(await diagnosis(), ['log_in', 77]);

  const card = await site.values('login', '--until sms_view');
  assert.equal(card.qr, null);
  await site.act('qr_switch');
  assert.match((await site.values('login', '--until qr')).qr, /^data:image\/png/);
});

test('a browser that has lost its page is no browser', async () => {
  await session.driver(['open', 'about:blank']);
  assert.equal(await site.refusal('home'), 'READING_FOREIGN');
  assert.deepEqual(await diagnosis(), ['no_browser', 69]);
});
