import assert from 'node:assert/strict';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { after, beforeEach, test } from 'node:test';
import { Validator } from '@seriousme/openapi-schema-validator';
import { browserSession } from './support/session.ts';

const session = await browserSession(undefined, { loggedIn: true, notes: 148 });
after(() => session.close());
beforeEach(() => {
  session.standIn.setFaults([]);
  rmSync(session.path('data/exports'), { recursive: true, force: true });
});

const step = (name, values) => session.step('export', name, values);
const report = async () => (await session.cli(['export', 'report', '--json'])).json;
const siteTotal = (figure) =>
  session.standIn.notes().reduce((sum, note) => sum + note.figures[figure], 0);

function filesUnder(folder) {
  const found = readdirSync(session.path(folder), { recursive: true, withFileTypes: true });
  return found.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
}

function manifestEntries() {
  const manifests = filesUnder('data/exports').filter((path) => path.endsWith('manifest.json'));
  return manifests.flatMap((path) => JSON.parse(readFileSync(path, 'utf8')).entries);
}

test('an account of 148 notes exports all 148, and the page proves it', async () => {
  await step('open-content', { PERIOD: '近半年' });
  const { stdout } = await step('download-notes');
  assert.match(stdout, /Complete: 148 of the 148/);
  const [download] = manifestEntries();
  assert.equal(download.page_url, 'https://creator.xiaohongshu.com/statistics/data-analysis');
  assert.ok(download.time_range.from < download.rows_range.from);
  const { totals } = await report();
  assert.deepEqual(
    [totals.notes, totals.views, totals.impressions],
    [148, siteTotal('views'), siteTotal('impressions')],
  );
  assert.match((await step('report')).stdout, /^148 notes/);
});

test('a login page or half a file in place of the download is refused and not filed', async () => {
  await step('open-content', { PERIOD: '近7日' });
  const faults = { 'export-gives-login-page': /login page/, 'export-cut-short': /cut short/ };
  for (const [fault, message] of Object.entries(faults)) {
    session.standIn.setFaults([fault]);
    assert.match((await session.tryStep('export', 'download-notes')).stderr, message);
  }
  assert.equal((await report()).error.code, 'NOTHING_TO_REPORT');
});

test("without a button, the page's replies say how many notes are still missing", async () => {
  session.standIn.setFaults(['no-export-button']);
  await step('open-content', { PERIOD: '近半年' });
  await step('next-page');
  assert.match((await step('file-note-replies')).stdout, /Incomplete: only 20 of the 148/);
  for (let page = 3; page <= 15; page++) await step('next-page');
  assert.notEqual((await session.tryStep('export', 'next-page')).code, 0);
  assert.match((await step('file-note-replies')).stdout, /Complete: 148 of the 148/);
  const { totals } = await report();
  assert.deepEqual([totals.notes, totals.likes], [148, siteTotal('likes')]);
});

test("the four trend workbooks agree with the overview's own reply", async () => {
  await step('open-overview');
  for (const TAB of ['观看数据', '互动数据', '涨粉数据', '发布数据'])
    await step('download-trend', { TAB });
  const downloaded = (await report()).overview;
  assert.equal(downloaded.days.length, 30);
  assert.equal(Object.keys(downloaded.totals).length, 18);

  rmSync(session.path('data/exports'), { recursive: true });
  await step('file-overview-reply');
  const replied = (await report()).overview;
  for (const key of ['impressions', 'views', 'cover_click_rate', 'saves', 'net_followers']) {
    assert.equal(replied.totals[key].value, downloaded.totals[key].value, key);
  }
  assert.deepEqual(
    replied.days.map((day) => day.views),
    downloaded.days.map((day) => day.views),
  );
});

test('the fans page is captured without an export button', async () => {
  await step('read-fans');
  await step('file-fans-reply');
  await step('screenshot', { REMARK: 'followers, 7 days' });
  const { overview } = await report();
  assert.equal(overview.totals.followers.value, 12860);
  assert.equal(overview.days.length, 30);
  assert.deepEqual(overview.audience.gender[0], { label: '女性', share: 0.71 });
  const filed = manifestEntries().map(({ source, page }) => `${source} of ${page}`);
  assert.deepEqual(filed, ['reading of fans', 'reading of fans', 'screenshot of fans']);
  assert.doesNotMatch(
    readFileSync(
      filesUnder('data/exports').find((path) => /followers/.test(path)),
      'utf8',
    ),
    /x-s|user-agent/i,
  );
});

test('a recording gives valid OpenAPI, and a reader for a call that the map lacks', async () => {
  const note = session.standIn.notes().find(({ figures }) => figures.views >= 100);
  await session.step('../docs/site-learn', 'record', {
    ADDRESS: `https://creator.xiaohongshu.com/statistics/note-detail?noteId=${note.id}`,
  });
  const { json } = await session.driver(['network', 'requests', '--filter', 'traffic', '--json']);
  await session.step('../docs/site-learn', 'learn', {
    REQUEST_ID: json.data.requests.at(-1).requestId,
  });

  const verdict = await new Validator().validate(
    JSON.parse(session.read('data/learnt/openapi.json')),
  );
  assert.deepEqual(verdict, { valid: true });
  for (const path of filesUnder('data/learnt'))
    assert.ok(!readFileSync(path, 'utf8').includes(note.id), path);

  const { stdout } = await session.step('../docs/site-learn', 'try', { NAME: 'traffic_source' });
  assert.match(stdout, /首页推荐/);
});
