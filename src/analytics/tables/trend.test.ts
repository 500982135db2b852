import assert from 'node:assert/strict';
import { test } from 'node:test';
import { percentCell, xlsx } from '../../../tests/support/spreadsheets.ts';
import { openExport, tableIn } from '../read-export.ts';

const read = async (content, path = 'trend') =>
  tableIn(await openExport(Buffer.from(content), path), {});
const totals = (...rows) => [['指标', '数值'], ...rows];
const days = (later, earlier) => [
  ['日期', '数值'],
  ['2026年10月09日', later],
  ['2026年10月08日', earlier],
];
const column = ({ rows }, key) => rows.map((row) => row[key]);

test('reads the views workbook into one row a day, with its totals', async () => {
  const trend = await read(
    xlsx({
      账号总体观看数据: totals(
        ['曝光', 900],
        ['封面点击率(%)', 12.5],
        ['平均观看时长(s)', 19],
        ['曝光环比(%)', -1],
      ),
      曝光趋势: days(0, 900),
      观看趋势: days(40, 110),
      封面点击率趋势: days('0%', '12%'),
      平均观看时长趋势: days('18秒', '20秒'),
      观看总时长趋势: days('720秒', '2200秒'),
      视频完播率趋势: days('-', '35.5%'),
    }),
  );
  assert.deepEqual(trend.totals, {
    impressions: 900,
    cover_click_rate: 0.125,
    avg_watch_seconds: 19,
  });
  assert.deepEqual(trend.changes, { impressions: -0.01 });
  assert.deepEqual(trend.rows[0], {
    date: '2026-10-09',
    impressions: null,
    views: 40,
    cover_click_rate: null,
    avg_watch_seconds: 18,
    total_watch_seconds: 720,
    video_completion_rate: null,
  });
  assert.deepEqual(column(trend, 'video_completion_rate'), [null, 0.355]);
  assert.deepEqual(trend.warnings, []);
});

test('knows every metric of the other three workbooks', async () => {
  const keysOf = async (names) => {
    const sheets = names.split(' ').map((name) => [`${name}趋势`, days(0, 0)]);
    return Object.keys((await read(xlsx(Object.fromEntries(sheets)))).rows[0]).join(' ');
  };
  assert.equal(await keysOf('点赞 评论 收藏 分享'), 'date likes comments saves shares');
  assert.equal(await keysOf('总发布 发布视频 发布图文'), 'date posts video_posts image_posts');
  assert.equal(
    await keysOf('净涨粉 新增关注 取消关注 主页访客 主页转粉率'),
    'date new_followers net_followers lost_followers profile_visitors profile_follow_rate',
  );
});

test('a net loss of one follower is -1, not "not ready"', async () => {
  const trend = await read(xlsx({ 净涨粉趋势: days(-1, 3), 新增关注趋势: days(-1, 4) }));
  assert.deepEqual(column(trend, 'net_followers'), [-1, 3]);
  assert.deepEqual(column(trend, 'new_followers'), [null, 4]);
});

test('a rate without its sign is read only where the other figures tell its unit', async () => {
  const rates = async (later, earlier, more) =>
    column(await read(xlsx({ ...more, 封面点击率趋势: days(later, earlier) })), 'cover_click_rate');
  const overall = (percent) => ({ 总体: totals(['封面点击率(%)', percent]) });
  assert.deepEqual(await rates(percentCell(0.12), percentCell(0.005)), [0.12, 0.005]);
  assert.deepEqual(await rates(12, 0.5), [0.12, 0.005]);
  assert.deepEqual(await rates(0.12, 0.1, overall(11)), [0.12, 0.1]);
  assert.deepEqual(await rates(0.12, 0.1, overall(0.11)), [0.0012, 0.001]);
  await assert.rejects(rates(0.12, 0.1), { code: 'EXPORT_CELL_AMBIGUOUS' });
});

test('one sheet saved as CSV takes its metric from its column or its file name', async () => {
  const sheet = '日期,数值\n2026/10/9,"1,200"\n合计,"1,200"\n';
  const rows = [{ date: '2026-10-09', impressions: 1200 }];
  assert.deepEqual((await read(sheet, '近30日观看数据 - 曝光趋势.csv')).rows, rows);
  assert.deepEqual((await read(sheet.replace('数值', 'impressions'))).rows, rows);
  await assert.rejects(read(sheet, '近30日观看数据.csv'), { code: 'EXPORT_METRIC_UNNAMED' });
});

test('says what it passed over', async () => {
  const { warnings } = await read(
    xlsx({ 观看趋势: days(1, 2), 引用趋势: days(3, 4), 曝光趋势: [['?']] }),
  );
  assert.match(warnings[0].en, /曝光趋势, 引用趋势/);
});

test('a mistake is named with its sheet', async () => {
  const twice = [...days(1, 2), ['2026-10-09', 5]];
  const workbook = xlsx({ 曝光趋势: days(1, 2), 观看趋势: twice });
  await assert.rejects(read(workbook), /sheet "观看趋势", row 4.*listed twice/);
});
