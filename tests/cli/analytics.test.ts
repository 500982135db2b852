import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, test } from 'node:test';
import { DAY } from '../../src/system/time.ts';
import { inventedNoteList, inventedTrend } from '../support/invented-account.ts';
import { NEEDS_SHARED, sharedPath } from '../support/shared-data.ts';
import { workspace } from '../support/workspace.ts';

const END = Date.parse('2025-06-01T00:00+08:00');
const NOTES = inventedNoteList(12, 60, END);
const LIST_CALL = 'https://creator.xiaohongshu.com/api/galaxy/creator/datacenter/note/analyze/list';

function exporter() {
  const space = workspace();
  const run = async (...args) => (await space.cli(['export', ...args, '--json'])).json;
  const add = async (name, content, ...flags) =>
    (await run('add', space.write(name, content), ...flags)).files[0];
  return { ...space, run, add };
}

const manifestBeside = ({ path }) => join(dirname(path), 'manifest.json');

function driverReply(url, body, status = 200) {
  const headers = { Cookie: 'web_session=s3cret', 'x-s': 's3cret' };
  const call = { requestId: '1.1', method: 'GET', url, status, timestamp: END, headers };
  return { success: true, data: { ...call, responseBody: JSON.stringify(body) }, error: null };
}

describe('export table', { concurrency: 2 }, () => {
  test('reads a real export', NEEDS_SHARED, async () => {
    const { rows, totals } = await exporter().run(
      'table',
      sharedPath('data', 'exports', '笔记列表明细表.xlsx'),
    );
    assert.deepEqual([rows.length, totals.impressions, totals.views], [8, 20171, 7519]);
  });

  test('writes a CSV with a byte-order mark that reads back to the same rows', async () => {
    const space = exporter();
    for (const content of [NOTES, inventedTrend({ 曝光: 900, 净涨粉: -4 }, END)]) {
      const { rows } = await space.run('table', space.write('a.xlsx', content), '--csv', 'a.csv');
      assert.ok(space.read('a.csv').startsWith('\uFEFF'));
      assert.deepEqual((await space.run('table', 'a.csv')).rows, rows);
    }
  });

  test('never writes over the file that it reads', async () => {
    const space = exporter();
    const path = space.write('a.xlsx', NOTES);
    assert.equal(
      (await space.run('table', path, '--csv', './a.xlsx')).error.code,
      'EXPORT_WOULD_OVERWRITE',
    );
    assert.equal(
      (await space.run('report', path, '--out', './a.xlsx')).error.code,
      'EXPORT_WOULD_OVERWRITE',
    );
    assert.deepEqual(readFileSync(path), NOTES);
  });

  test('tells a person the cause and the fix, in their language', async () => {
    const space = exporter();
    const { code, stderr } = await space.cli([
      'export',
      'table',
      space.write('a.xlsx', '<html>登录'),
      '--lang',
      'zh',
    ]);
    assert.equal(code, 1);
    assert.match(stderr, /登录页.*\n下一步：请重新登录/);
  });
});

describe('export add', { concurrency: 2 }, () => {
  test('files a download with no flag, and records what is unknown as null', async () => {
    const filed = await exporter().add('笔记列表明细表.xlsx', NOTES);
    assert.deepEqual(readFileSync(filed.path), NOTES);
    assert.equal(basename(dirname(filed.path)), filed.filed_at.slice(0, 10));
    const [entry] = JSON.parse(readFileSync(manifestBeside(filed), 'utf8')).entries;
    assert.deepEqual(
      [entry.page_url, entry.time_range, entry.coverage.complete],
      [null, { from: null, to: null }, null],
    );
    assert.deepEqual(
      [entry.account, entry.page, entry.rows_range.to],
      ['default', 'content', '2025-05-31'],
    );
    assert.match(entry.definition.zh, /累计值/);
  });

  test('adding again changes nothing, but may settle what was unknown', async () => {
    const space = exporter();
    const first = await space.add('a.xlsx', NOTES);
    const manifest = readFileSync(manifestBeside(first), 'utf8');
    assert.equal((await space.add('renamed.xlsx', NOTES)).status, 'already_filed');
    assert.equal(readFileSync(manifestBeside(first), 'utf8'), manifest);
    const told = await space.add('a.xlsx', NOTES, '--total', '148');
    assert.deepEqual([told.status, told.coverage.reason], ['amended', 'fewer_than_total']);
    assert.equal((await space.add('a.xlsx', NOTES, '--total', '12')).coverage.page_total, 148);
  });

  test('other files of the same name, added at once, are all kept', async () => {
    const space = exporter();
    const lists = [3, 4, 5].map((count) => inventedNoteList(count, 60, END));
    const filed = await Promise.all(
      lists.map((list, folder) => space.add(`${folder}/a.xlsx`, list)),
    );
    assert.deepEqual(
      filed.map(({ path }) => readFileSync(path)),
      lists,
    );
    assert.equal((await space.run('report')).basis.exports, 3);
  });

  test('one bad file files nothing', async () => {
    const space = exporter();
    const { error } = await space.run(
      'add',
      space.write('a.xlsx', NOTES),
      space.write('b.xlsx', NOTES.subarray(0, 900)),
    );
    assert.deepEqual(
      [error.code, existsSync(space.path('data/exports'))],
      ['EXPORT_CUT_SHORT', false],
    );
  });

  test('of a reply, it keeps the figures and no header or token', async () => {
    const space = exporter();
    const note = {
      id: 'a1',
      title: '咖啡',
      post_time: END - DAY,
      type: 2,
      imp_count: -1,
      read_count: 7,
    };
    const list = driverReply(`${LIST_CALL}?post_begin_time=${END - 30 * DAY}&page_num=1&k=s3cret`, {
      data: { total: 11, note_infos: [note] },
    });
    const detail = driverReply(LIST_CALL.replace('analyze/list', 'base'), {
      data: { xsec_token: 's3cret', link: 'https://a.cn/b?t=s3cret' },
    });
    const filed = await space.add('list.json', list);
    await space.add(
      'detail.json',
      detail,
      '--url',
      'https://creator.xiaohongshu.com/statistics/note-detail?t=s3cret',
    );
    assert.deepEqual(
      [filed.coverage.reason, filed.time_range.from],
      ['fewer_than_total', '2025-05-02'],
    );
    for (const name of readdirSync(dirname(filed.path))) {
      assert.doesNotMatch(readFileSync(join(dirname(filed.path), name), 'utf8'), /s3cret/, name);
    }
    const [{ kind, views, impressions, likes }] = (await space.run('table', filed.path)).rows;
    assert.deepEqual([kind, views, impressions, likes], ['video', 7, null, null]);
  });

  test('a reading vouches for a download of the same hour, and not for an old one', async () => {
    const space = exporter();
    const reading = space.write(
      'list.json',
      driverReply(LIST_CALL, { data: { total: 12, note_infos: [] } }),
    );
    const download = space.write('a.xlsx', NOTES);
    const isCompleteIfSavedAt = async (time) => {
      utimesSync(download, new Date(time), new Date(time));
      return (await space.run('add', download, reading)).files[0].coverage.complete;
    };
    assert.equal(await isCompleteIfSavedAt(END - 7 * DAY), null);
    assert.equal(await isCompleteIfSavedAt(END), true);
  });

  test('a refused call, a call for no figures and a foreign address are not filed', async () => {
    const space = exporter();
    const codeOf = async (content, ...flags) =>
      (await space.run('add', space.write('a.json', content), ...flags)).error.code;
    assert.equal(
      await codeOf(driverReply(LIST_CALL, { code: -1, success: false }, 406)),
      'SITE_ERROR',
    );
    assert.equal(await codeOf(driverReply('https://example.com/api', {})), 'EXPORT_NOT_FIGURES');
    assert.equal(
      await codeOf({ code: -100, msg: '无登录信息', success: false }),
      'EXPORT_IS_LOGIN_PAGE',
    );
    assert.equal(await codeOf(NOTES, '--url', 'https://example.com/'), 'BAD_VALUE');
  });

  test('leaves a manifest of a newer version alone', async () => {
    const space = exporter();
    space.write('data/exports/2025-01-01/manifest.json', { version: 2 });
    assert.equal(
      (await space.run('add', space.write('a.xlsx', NOTES))).error.code,
      'FORMAT_TOO_NEW',
    );
  });
});

describe('export report', { concurrency: 2 }, () => {
  test('needs nothing but a downloaded file', async () => {
    const space = exporter();
    const { stdout } = await space.cli([
      'export',
      'report',
      space.write('a.xlsx', NOTES),
      '--lang',
      'zh',
    ]);
    assert.match(stdout, /^12 篇笔记.*※ 无法确认是否完整.*下一步/s);
    assert.match(space.read('data/exports/report.html'), /<html lang="zh-CN">/);
  });

  test('an account with no notes yet gets a page that says so', async () => {
    const space = exporter();
    const { summary, totals } = await space.run(
      'report',
      space.write('a.xlsx', inventedNoteList(0, 1, END)),
    );
    assert.deepEqual([summary, totals.notes], [['The export holds no notes.'], 0]);
  });

  test('orders exports by when they were made, and keeps accounts apart', async () => {
    const space = exporter();
    await space.add('later.xlsx', NOTES, '--exported-at', '2025-06-01');
    await space.add(
      'earlier.xlsx',
      inventedNoteList(12, 60, END, END - 8 * DAY),
      '--exported-at',
      '2025-05-24',
    );
    const { growth, totals } = await space.run('report');
    assert.deepEqual([growth.notes, growth.new_notes.notes, totals.notes], [10, 2, 12]);
    assert.ok(growth.gains.views > 0);
    assert.equal((await space.run('report', '--account', 'shop')).error.code, 'NOTHING_TO_REPORT');
  });

  test('takes topics from the ledger', async () => {
    const space = exporter();
    const [{ title, published_at }] = (await space.run('table', space.write('a.xlsx', NOTES))).rows;
    const note = { hash: 'h', title, sketch: '', inner_media: [], topics: ['咖啡'] };
    const attempt = {
      v: 1,
      type: 'cleared',
      run: 'r',
      by: 'agent',
      note,
      frozen_digest: '',
      at: Date.parse(published_at),
    };
    space.write('home/accounts/default/ledger.jsonl', `${JSON.stringify(attempt)}\n`);
    assert.deepEqual((await space.run('report', 'a.xlsx')).notes[0].topics, ['咖啡']);
  });

  test('names a filed export that has changed, until the original is filed again', async () => {
    const space = exporter();
    await space.add('trend.xlsx', inventedTrend({ 曝光: 900 }, END));
    writeFileSync((await space.add('a.xlsx', NOTES)).path, 'edited');
    assert.match((await space.run('report')).caveats.join(), /Changed or removed.*a\.xlsx/);
    await space.add('a.xlsx', NOTES);
    const { basis, totals } = await space.run('report');
    assert.deepEqual([basis.left_out, totals.notes], [[], 12]);
  });
});
