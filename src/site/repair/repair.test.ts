import assert from 'node:assert/strict';
import { readFileSync, statSync } from 'node:fs';
import { beforeEach, test } from 'node:test';
import {
  ACCOUNT,
  card,
  exchange,
  HOST,
  mapWith,
  pageReading,
} from '../../../tests/support/site-readings.ts';
import { workspace } from '../../../tests/support/workspace.ts';
import { DAY, HOUR } from '../../system/time.ts';
import { activeOverrides, repairsPath, siteMap } from '../overrides.ts';
import { loadReading } from '../reading.ts';
import { acceptRepair, undoRepair } from './repair.ts';

let space;
beforeEach(() => {
  space = workspace();
  process.env.XHS_HOME = space.env.XHS_HOME;
});

/** Each trial is `[reader, changes]`, or a reply. */
async function repair(override, trials, now = Date.now()) {
  const taken_at = new Date(now).toISOString();
  const files = trials.map((trial, index) => {
    const content = Array.isArray(trial)
      ? pageReading(trial[0], { map: siteMap(override), taken_at, ...trial[1] })
      : trial;
    return space.write(`trial-${index}.json`, content);
  });
  return acceptRepair(space.write('override.json', { version: 1, ...override }), files, now);
}

const TITLE = { locators: { title: [{ css: '#headline' }] } };
const WORKS = ['form', {}];
const BY_THE_OLD_WAY = ['form', { targets: { title: { status: 'ready', by: 1, css: 'input' } } }];

test('a repair is stored privately, takes effect, and can be taken back', async () => {
  const trial = space.write('kept.json', pageReading('form', { map: mapWith(TITLE) }));
  const load = () => loadReading(trial, { reader: 'form', now: Date.now() });
  assert.throws(load, { code: 'READING_OUTDATED' });

  const { id } = await repair(TITLE, [WORKS]);
  assert.deepEqual(
    activeOverrides().map(({ entries }) => entries),
    [['locators.title']],
  );
  assert.equal(load().reader, 'form');
  if (process.platform !== 'win32') assert.equal(statSync(repairsPath()).mode & 0o777, 0o600);

  assert.deepEqual(await undoRepair(String(id)), [id]);
  assert.throws(load, { code: 'READING_OUTDATED' });
  await assert.rejects(undoRepair(String(id)), { code: 'NO_SUCH_REPAIR' });
});

test('three rounds are all that one failure gets in a day, and undo gives none back', async () => {
  await assert.rejects(repair(TITLE, [BY_THE_OLD_WAY]), /Rounds left: 2/);
  await repair(TITLE, [WORKS]);
  await undoRepair('all');
  await assert.rejects(repair(TITLE, [BY_THE_OLD_WAY]), /three rounds.*report for the maintainers/);
  await assert.rejects(repair(TITLE, [WORKS]), { code: 'OUT_OF_ROUNDS' });
  await repair({ locators: { body: [{ css: '#text' }] } }, [WORKS]);
  assert.equal((await repair(TITLE, [WORKS], Date.now() + DAY + HOUR)).id, 3);
});

test('evidence that says nothing of the override is refused, and costs no round', async () => {
  for (const [code, trials] of [
    ['REPAIR_UNTRIED', []],
    ['REPAIR_UNTRIED', [['home', {}]]],
    ['NOT_A_TRIAL', [['form', { map: mapWith() }]]],
    ['READING_STALE', [['form', { taken_at: new Date(Date.now() - HOUR).toISOString() }]]],
    ['CAPTCHA', [['form', { stop: { kind: 'captcha', quote: '' } }]]],
    ['LOGIN_NEEDED', [['form', { url: `${HOST}/login` }]]],
  ]) {
    await assert.rejects(repair(TITLE, trials), { code });
  }
  assert.equal((await repair(TITLE, [WORKS])).id, 1);
});

test('a setting must be seen to change, and by the override both times', async () => {
  const override = { fields: { 'form.visibility': [{ css: '.audience' }] } };
  const showing = (visibility, by = 1) => [
    'form',
    { values: { visibility }, found: { visibility: by } },
  ];
  for (const other of [showing('仅自己可见'), showing('公开可见', 0)]) {
    await assert.rejects(repair(override, [showing('仅自己可见'), other]), {
      code: 'REPAIR_MAY_BE_CONSTANT',
    });
  }
  await repair(override, [showing('仅自己可见'), showing('公开可见')]);
});

test('one id on every card, or an empty list, shows nothing working', async () => {
  const override = {
    fields: { 'notes.cards.id': [{ read: 'attribute', attribute: 'data-user' }] },
  };
  const showing = (...cards) => ['notes', { values: { cards }, found: { 'cards.id': 0 } }];
  await assert.rejects(repair(override, [showing(card(1), card(1))]), {
    code: 'REPAIR_NOT_WORKING',
  });
  await assert.rejects(repair(override, [showing()]), { code: 'REPAIR_NOT_WORKING' });
  await repair(override, [showing(card(1), card(2))]);
});

test("the account's name must be the one that the site itself gives", async () => {
  const override = { fields: { 'common.account': [{ css: '.logo' }] } };
  const user = exchange('/api/galaxy/user/info', { data: { userId: '1', userName: ACCOUNT } });
  await assert.rejects(repair(override, [WORKS]), { code: 'REPAIR_NEEDS_WITNESS' });
  await assert.rejects(repair(override, [['form', { account: '创作服务平台' }], user]), {
    code: 'REPAIR_NOT_WORKING',
  });
  await repair(override, [WORKS, user]);
});

test('a moved page is accepted from a whole reading at its new path', async () => {
  const override = { pages: { home: '/studio/start' } };
  await assert.rejects(repair(override, [['home', { url: `${HOST}/new/home` }]]), {
    code: 'REPAIR_UNTRIED',
  });
  await repair(override, [['home', {}]]);
  assert.equal(siteMap().pages.home.path, '/studio/start');
});

test('a new reader of replies is stored, and outlives no repair that builds on it', async () => {
  const total = { type: 'number', required: true, from: [{ path: 'data.total' }] };
  const override = {
    api: { sources: { method: 'GET', path: '/api/note/{id}/sources' } },
    readers: { sources: { about: 'Traffic', api: 'sources', fields: { total } } },
  };
  await repair(override, [exchange('/api/note/7/sources', { data: { total: '1.2万' } })]);
  assert.equal(
    loadReading(space.path('trial-0.json'), { reader: 'sources', now: Date.now() }).values.total,
    12_000,
  );

  await repair({ fields: { 'sources.total': [{ path: 'sum' }] } }, [
    exchange('/api/note/7/sources', { sum: 3 }),
  ]);
  await assert.rejects(undoRepair('1'), { code: 'REPAIR_BUILT_ON' });
});

test('hosts and stops are refused by name, also when written into the store by hand', async () => {
  for (const section of ['hosts', 'stops', 'words', 'restriction_codes']) {
    const path = space.write('override.json', { version: 1, [section]: {} });
    assert.throws(() => acceptRepair(path, [], Date.now()), { code: 'OVERRIDE_FORBIDDEN' });
  }
  const override = { version: 1, api: { publish: { method: 'POST', path: '/nowhere' } } };
  const repairs = [{ id: 4, accepted_at: '', entries: [], override }];
  space.write('home/site/repairs.json', { version: 1, last_id: 4, repairs, rounds: [] });
  assert.throws(siteMap, /site repair undo 4/);
  await undoRepair('4');
  assert.deepEqual(siteMap(), mapWith());
});

test("the report has the override and none of the creator's words", async () => {
  const override = { locators: { title: [{ css: '#headline', near: ACCOUNT }] } };
  const url = `${HOST}/publish/update?id=${'a1'.repeat(12)}`;
  const { report } = await repair(override, [['form', { url, values: { title: '私密标题' } }]]);
  const text = readFileSync(report, 'utf8');
  assert.match(text, /Seen on: \/publish\/update\n[^]*#headline/);
  assert.doesNotMatch(text, new RegExp(`${ACCOUNT}|私密标题|a1a1`));
});
