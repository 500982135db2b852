import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { readExport } from '../../src/analytics/read-export.ts';
import { browserSession } from '../browser/support/session.ts';

const STATISTICS = 'https://creator.xiaohongshu.com/statistics';

let session;

before(async () => (session = await browserSession(undefined, { loggedIn: true, notes: 148 })));
after(() => session.close());

async function downloadedTable() {
  await session.driver(['download', '.export-btn', session.path('export.xlsx')]);
  return readExport(session.path('export.xlsx'));
}

test('the note list follows the date filter, so only the widest range has all 148', async () => {
  await session.batch([
    ['open', `${STATISTICS}/data-analysis`],
    ['wait', '--text', '共 25 条'],
    ['click', '.period:last-child'],
    ['wait', '--text', '共 148 条'],
  ]);
  assert.equal(await session.evaluate('document.querySelectorAll("tbody tr").length'), 10);

  const { rows } = await downloadedTable();
  assert.deepEqual(
    rows.map((row) => [Date.parse(row.published_at), row.views]),
    session.standIn.notes().map((note) => [note.postedAt, note.figures.views]),
  );
});

test('the overview exports the open tab, and a total is the sum of its days', async () => {
  await session.batch([
    ['open', `${STATISTICS}/account/v2`],
    ['wait', '.metric-card'],
    ['click', '.period:last-child'],
    ['click', '.metric-tab:nth-child(2)'],
  ]);
  const { rows, totals } = await downloadedTable();
  assert.equal(session.record.downloads.at(-1).name, '近30日互动数据.xlsx');
  assert.equal(rows.length, 30);
  assert.equal(
    totals.likes,
    rows.reduce((sum, day) => sum + day.likes, 0),
  );
});

test('a call that the page did not make gets 406, while its own are answered', async () => {
  const path = '/api/galaxy/creator/data/fans/overall_new';
  await session.batch([
    ['open', `${STATISTICS}/fans-data`],
    ['wait', '--text', '1.3万'],
  ]);
  assert.equal(await session.evaluate(`fetch('${path}').then((reply) => reply.status)`), 406);
  assert.deepEqual(session.record.refusedCalls, [path]);
  assert.equal(await session.evaluate('document.querySelector(".export-btn")'), null);
});
