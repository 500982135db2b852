import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  ACCOUNT,
  card,
  envelope,
  exchange,
  HOST,
  pageReading,
} from '../../../tests/support/site-readings.ts';
import { workspace } from '../../../tests/support/workspace.ts';
import { diagnose } from './diagnose.ts';

const space = workspace();
process.env.XHS_HOME = space.env.XHS_HOME;
process.env.XHS_DATA_DIR = space.path('data');

function diagnosisOf(contents, options) {
  const files = contents.map((content, index) => space.write(`evidence-${index}`, content));
  return diagnose(files, { entry: [], candidates: 5, ...options }, Date.now());
}

const noCards = (changes) =>
  pageReading('notes', { missing: ['cards'], found: { cards: null }, timed_out: true, ...changes });
const requests = (...list) =>
  envelope({ requests: list.map((it, index) => ({ ...it, timestamp: index })) });
const opened = exchange('/new/note-manager', undefined, { resourceType: 'Document' });
const answered = (status) => exchange('/api/list', undefined, { status });

for (const [code, what, ...contents] of [
  ['page_changed', 'cards that are gone', noCards()],
  [
    'page_changed',
    'the same, after a 401 from before the login',
    noCards(),
    requests(answered(401), opened),
  ],
  [
    'page_changed',
    'the same, beside a failing tracker',
    noCards(),
    requests(exchange('https://example.com/t', undefined, { status: 500 })),
  ],
  ['page_changed', "the driver's words", '✗ Element not found. Verify the selector is correct.'],
  ['empty_result', 'a list that says it is empty', noCards({ missing: [] })],
  [
    'empty_result',
    'a topic that the site lacks',
    pageReading('form', {
      wanted: { locator: 'topic_option', text: 'x' },
      targets: { topic_option: { status: 'not_offered', by: 0 } },
    }),
  ],
  ['log_in', 'missing cards and a 401', noCards(), requests(opened, answered(401))],
  ['log_in', 'an address alone', envelope({ url: `${HOST}/login?redirectReason=401` })],
  ['log_in', 'an error of ours', { ok: false, error: { code: 'LOGIN_NEEDED' } }],
  ['captcha', 'missing cards and a 461', noCards(), requests(opened, answered(401), answered(461))],
  ['captcha', 'a snapshot alone', '- heading "安全验证" [level=2, ref=e1]'],
  ['restricted', 'a toast', noCards({ stop: { kind: 'restricted', quote: '禁止发笔记' } })],
  ['site_error', 'missing cards and a 503', noCards(), requests(opened, answered(503))],
  ['network', 'a list that failed with no answer', noCards({ sign: 'error' })],
  [
    'network',
    'a failed navigation',
    { success: false, error: 'Navigation failed: net::ERR_CONNECTION_CLOSED' },
  ],
  ['timeout', 'a list that is still loading', noCards({ sign: 'loading' })],
  ['timeout', 'a wait', { success: false, data: null, error: 'Wait timed out after 500ms' }],
  ['no_browser', 'a missing driver', 'bash: agent-browser-stealth: command not found'],
  [
    'no_browser',
    'a missing Chrome',
    '✗ Failed to launch Chrome at "/x": No such file or directory',
  ],
]) {
  test(`${what}: ${code}`, () => {
    const diagnosis = diagnosisOf(contents);
    assert.deepEqual([diagnosis.code, diagnosis.repairable], [code, code === 'page_changed']);
  });
}

test('naming an entry does not make a captcha or an empty list repairable', () => {
  const options = { entry: ['notes.cards'] };
  assert.equal(
    diagnosisOf([noCards({ stop: { kind: 'captcha', quote: '' } })], options).code,
    'captcha',
  );
  assert.equal(diagnosisOf([noCards({ missing: [] })], options).code, 'empty_result');
});

test('a sound page, the wrong page and no evidence are not given a cause', () => {
  assert.throws(() => diagnosisOf([pageReading('home')]), { code: 'NO_FAULT_SEEN' });
  assert.throws(() => diagnosisOf([noCards({ url: `${HOST}/new/home` })]), {
    code: 'READING_WRONG_PAGE',
  });
  assert.throws(() => diagnosisOf([]), { code: 'NOTHING_TO_DIAGNOSE' });
});

test('a page or a request that has moved is offered its new path', () => {
  const [page] = diagnosisOf([noCards({ url: `${HOST}/studio/works?xsec_token=SECRET` })]).failures;
  assert.deepEqual([page.entry, page.candidates], ['pages.notes', [{ path: '/studio/works' }]]);
  const calls = requests(
    exchange('/api/galaxy/user/info'),
    exchange('/api/galaxy/v3/creator/works/posted'),
  );
  const [api] = diagnosisOf([calls], { entry: ['api.note_list'] }).failures;
  assert.equal(api.candidates[0].path, '/api/galaxy/v3/creator/works/posted');
});

test("the candidates hold nothing of the creator's", () => {
  const secrets = [
    ACCOUNT,
    '我的私密标题',
    '13800138000',
    'me@example.com',
    '6a1b2c3d4e5f60718293a4b5',
  ];
  const outline = secrets.map((text) => ({ css: `div.title-${secrets[4]}`, count: 1, text }));
  const reading = pageReading('notes', { values: { cards: [card(1, secrets[1])] }, outline });
  const diagnosis = diagnosisOf([reading], { entry: ['notes.cards.title'] });
  assert.equal(diagnosis.failures[0].candidates.length, secrets.length);
  for (const secret of secrets) assert.ok(!JSON.stringify(diagnosis).includes(secret), secret);
});

test('folded settings are to be unfolded, and are not blamed for another failure', () => {
  const folded = { more_settings: { status: 'ready', by: 0 }, visibility: { status: 'hidden' } };
  const looking = (locator) => {
    const targets = { title: { status: 'missing' }, ...folded };
    return diagnosisOf([pageReading('form', { wanted: { locator }, targets })]);
  };
  assert.equal(looking('visibility').unfold, 'more_settings');
  const { unfold, failures } = looking('title');
  assert.deepEqual([unfold, failures.map(({ entry }) => entry)], [undefined, ['locators.title']]);
});
