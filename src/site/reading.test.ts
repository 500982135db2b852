import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SAVED_AS } from '../../tests/support/encodings.ts';
import {
  ACCOUNT,
  card,
  envelope,
  exchange,
  HOST,
  mapWith,
  pageReading,
} from '../../tests/support/site-readings.ts';
import { workspace } from '../../tests/support/workspace.ts';
import { HOUR } from '../system/time.ts';
import { loadReading } from './reading.ts';

const space = workspace();
process.env.XHS_HOME = space.env.XHS_HOME;

const load = (content, demands) =>
  loadReading(space.write('reading.json', content), {
    reader: 'notes',
    now: Date.now(),
    ...demands,
  });
const notes = (changes) => pageReading('notes', { values: { cards: [card(1)] }, ...changes });
const takenIn = (ms) => ({ taken_at: new Date(Date.now() + ms).toISOString() });

test('an envelope, a bare result and a batch give the same reading, in any encoding', () => {
  const raw = notes();
  const expected = load(raw);
  assert.deepEqual(
    [expected.account, expected.page, expected.values.cards],
    [ACCOUNT, 'notes', [card(1)]],
  );
  const printed = JSON.stringify(envelope({ origin: raw.url, result: raw }), null, 2);
  const batch = [
    { command: ['eval'], success: true, error: null, result: { origin: raw.url, result: raw } },
  ];
  const forms = [
    printed,
    batch,
    `⚠ option ignored\n${printed}`,
    ...Object.values(SAVED_AS).map((save) => save(printed)),
  ];
  for (const form of forms) assert.deepEqual(load(form), expected);
});

for (const [code, what, content, demands] of [
  ['READING_STALE', 'an hour old', notes(takenIn(-HOUR))],
  ['READING_STALE', 'from before the step', notes(takenIn(-1000)), { notBefore: Date.now() }],
  ['READING_STALE', 'undated', notes({ taken_at: 'soon' })],
  ['READING_FUTURE', 'from the future', notes(takenIn(HOUR))],
  ['READING_FOREIGN', 'of another host', notes({ url: 'https://example.com/new/note-manager' })],
  [
    'READING_FOREIGN',
    "of another host's captcha",
    notes({ url: 'https://example.com/', stop: { kind: 'captcha', quote: '' } }),
  ],
  ['READING_WRONG_PAGE', 'of another page', notes({ url: `${HOST}/new/home` })],
  ['READING_WRONG_READER', 'by another reader', pageReading('home')],
  [
    'READING_OUTDATED',
    'by a trial',
    notes({ map: mapWith({ locators: { last_card: [{ css: 'li' }] } }) }),
  ],
  ['LOGIN_NEEDED', 'of a bounce', notes({ url: `${HOST}/login?redirectReason=401` })],
  ['CAPTCHA', 'of a captcha', notes({ url: 'https://www.xiaohongshu.com/website-login/captcha' })],
  ['RESTRICTED', 'of a ban', notes({ stop: { kind: 'restricted', quote: '禁止发笔记' } })],
  ['SITE_ERROR', 'of an error page', notes({ http_status: 502 })],
  ['PAGE_NOT_LOADED', 'of a list on its way', notes({ missing: ['cards'], sign: 'loading' })],
  ['PAGE_CHANGED', 'without ids', notes({ missing: ['cards.id'] })],
  ['NOT_A_READING', 'with edited values', notes({ values: { cards: [{ ...card(1), id: null }] } })],
  ['NOT_A_READING', 'that is something else', envelope({ result: null })],
  [
    'READING_FAILED',
    'that the driver could not make',
    { success: false, data: null, error: 'navigated' },
  ],
  ['FORMAT_TOO_NEW', 'from a later version', notes({ version: 2 })],
]) {
  test(`a reading ${what} is ${code}`, () => assert.throws(() => load(content, demands), { code }));
}

test('a caller may ask to be told of a stop', () => {
  const bounced = notes({ url: `${HOST}/login`, missing: ['cards'] });
  assert.equal(load(bounced, { allowStop: true }).stop.kind, 'login');
});

const LIST = '/api/galaxy/v2/creator/note/user/posted?tab=0';
const list = (body, rest) => load(envelope(exchange(LIST, body, rest)), { reader: 'note_list' });

test('an empty list in a reply is empty, and a list under another key is not', () => {
  assert.deepEqual(list({ success: true, data: { notes: [] } }).values.notes, []);
  assert.throws(() => list({ success: true, data: { items: [] } }), { code: 'PAGE_CHANGED' });
});

test('a reply that is a refusal, or none, is never a change of the page', () => {
  assert.throws(() => list({ code: -100, success: false }, { status: 401 }), {
    code: 'LOGIN_NEEDED',
  });
  assert.throws(() => list({}, { status: 461 }), { code: 'CAPTCHA' });
  assert.throws(() => list({ code: -1, success: false }, { status: 406 }), { code: 'SITE_ERROR' });
  assert.throws(() => list(undefined, { status: undefined }), { code: 'NO_REPLY' });
  assert.throws(() => list({}, { url: `https://example.com${LIST}` }), { code: 'NO_SUCH_REQUEST' });
});

test('a ban is seen in either place where the site puts its number', () => {
  for (const key of ['result', 'code']) {
    const body = { [key]: -9136, success: false, msg: '禁止发笔记' };
    const reply = exchange('https://edith.xiaohongshu.com/web_api/sns/v2/note', body, {
      method: 'POST',
    });
    assert.throws(() => load(reply, { reader: 'publish_reply' }), { code: 'RESTRICTED' });
  }
});
