import assert from 'node:assert/strict';
import { test } from 'node:test';
import { newsPage, PARAGRAPHS } from '../../../tests/support/news-page.ts';
import { judgeSource } from './judge-source.ts';
import { pageOf } from './page/article.ts';

const NO_CLAIMS = { name: '青岚日报', url: '', date: '', evidenceSnippet: '', keyFacts: [] };
const judge = (claims, html = newsPage()) => judgeSource({ ...NO_CLAIMS, ...claims }, pageOf(html));
const factStatus = (fact, html) => judge({ keyFacts: [fact] }, html).claims[0].status;
const dateStatus = (date, html) => judge({ date }, html).claims[0].status;

const FACTS = {
  supported: [
    '首日接待读者1.2万人次',
    '开馆首日接待了一万二千名读者',
    '阅览座位有3200个',
    '新馆建筑面积达45,000平方米',
    '借阅量同比增长30%，办证人数增长12%',
    '新馆的藏书量为180万册',
    '新馆藏书180万册',
    '新館藏書一百八十萬冊',
    '少儿图书占比15%',
    '借阅量增长三成',
    '办证人数增长12%',
    '自习室收费降到每天8元',
    '夜间阅览区开放到22点30分',
    '读者能用手机预约座位',
    '明年将在3个街道设分馆',
    '自习室周一不开放',
    '首日接待读者超1万人次',
    '官方公告显示，新馆藏书180万册',
    '青岚日报原文提到，新馆藏书180万册',
    '青岚日报 2026-03-05：新馆藏书180万册',
    '新馆建筑面积达45,000平方米……明年将在3个街道设分馆',
    '新馆首日接待读者12000人次，明年将设立分馆',
    '据青岚日报3月5日报道，新馆位于滨河路',
  ],
  changed: [
    '首日接待读者1.5万人次',
    '首日接待读者12万人次',
    '首日接待读者1200人次',
    '阅览座位三千五百个',
    '新馆藏书200万册',
    '新馆藏书超过190万册',
    '少儿图书占比25%',
    '夜间阅览区开放到23:30',
    '借阅量增长12%',
    '办证人数增长30%',
    '自习室的收费从每天8元降到每天20元',
    '自习室收费降到每天8美元',
    '明年还将在五个街道设立分馆',
    '新馆位于滨河路，建筑面积5.4万平方米',
  ],
  opposed: ['今年借阅量下降30%', '读者不可以用手机预约座位'],
  not_found: [
    '新馆的咖啡厅每天供应免费早餐',
    '体育馆新增看台座位五千个',
    '首日接待读者12000人次，市长到场剪彩并捐出全部藏书',
    '有500名家长带着孩子排队入馆',
    '新馆夜间阅览区发生火灾',
    '配有泳池，新馆藏书180万册',
  ],
};

for (const [status, facts] of Object.entries(FACTS)) {
  for (const fact of facts) {
    test(`${status}: ${fact}`, () => assert.equal(factStatus(fact), status));
  }
}

test('a changed figure blocks, and names both figures and the sentence', () => {
  const { decision, findings, claims } = judge({ keyFacts: ['首日接待读者1.5万人次'] });
  assert.equal(decision, 'block');
  assert.equal(findings[0].id, 'source_figure_changed');
  assert.match(findings[0].message.en, /1\.5万.*12,000/);
  assert.equal(claims[0].pageWords, '青岚市图书馆新馆今天正式开放，首日接待读者12,000人次。');
});

test('a rounded figure agrees only where the note says that it is rough', () => {
  const html = newsPage().replace('12,000', '12,345');
  assert.equal(factStatus('首日接待读者约1.2万人次', html), 'supported');
  assert.equal(factStatus('首日接待读者1.2万多人次', html), 'supported');
  assert.equal(factStatus('首日接待读者1.2万人次', html), 'changed');
  assert.equal(factStatus('首日接待读者约2万人次', html), 'changed');
});

test('a claim may spell out the day that the page calls today, or add the year', () => {
  const statusOf = (fact, html) =>
    judge({ date: '2026-03-05', keyFacts: [fact] }, html).claims[1].status;
  const dated = (day) => newsPage().replace('今天正式', `${day}正式`);
  assert.equal(statusOf('图书馆新馆3月5日正式开放'), 'supported');
  assert.equal(statusOf('青岚日报 2026-03-05 报道：新馆位于滨河路'), 'supported');
  assert.equal(statusOf('图书馆新馆2026年3月1日正式开放', dated('3月1日')), 'supported');
  assert.equal(statusOf('图书馆新馆3月5日正式开放', dated('3月1日')), 'changed');
  assert.equal(statusOf('图书馆新馆2026年3月1日正式开放', dated('2025年3月1日')), 'changed');
  assert.notEqual(statusOf('图书馆新馆3月6日正式开放'), 'supported');
});

test('a date is found however the page writes it', () => {
  const datelines = [
    '2026年3月5日',
    '2026/3/5 9:30',
    '2026.03.05',
    '二〇二六年三月五日',
    '3月5日讯',
    'March 5, 2026',
    '5 Mar 2026',
  ];
  for (const dateline of datelines) {
    assert.equal(dateStatus('2026-03-05', newsPage({ dateline })), 'supported', dateline);
  }
});

test('another day, another year and the date in the menu do not support a date', () => {
  for (const date of ['2026-03-06', '2025-03-05', '2026-04-01']) {
    assert.equal(dateStatus(date), 'changed', date);
  }
  assert.equal(dateStatus('2026-03-05', newsPage({ dateline: '' })), 'not_found');
});

test('the time in the markup outweighs a date in the text, and counts in Beijing time too', () => {
  const head = '<meta property="article:published_time" content="2026-02-01T18:30:00Z">';
  const statuses = ['2026-02-01', '2026-02-02', '2026-03-05'].map((date) =>
    dateStatus(date, newsPage({ head })),
  );
  assert.deepEqual(statuses, ['supported', 'supported', 'changed']);
});

test("the byline outweighs the masthead's clock, other headlines and days in the story", () => {
  const bylines = [
    '2026-03-05 09:30 来源：青岚日报',
    '<span>2026-03-05</span><span>09:30</span>',
    '<span>2026</span><span>03/05</span><span>09:30:12</span>',
  ];
  const page = (byline) => `<html><body><div>今天是2026年3月9日</div><h1>新馆开放</h1>
    <div>${byline}</div><p>${PARAGRAPHS.at(-1)}分馆定于2026年10月1日开工。</p>
    <ul><li>旧馆闭馆 2026-02-20</li></ul></body></html>`;
  for (const html of bylines.map(page)) {
    assert.equal(dateStatus('2026-03-05', html), 'supported');
    for (const other of ['2026-03-09', '2026-10-01', '2026-02-20'])
      assert.equal(dateStatus(other, html), 'changed');
  }
  assert.notEqual(dateStatus('2026-03-09', page('3小时前')), 'supported');
});

test("the date under the site's logo is not the byline", () => {
  const html = `<html><head><title>市图书馆新馆开放_青岚网</title></head><body>
    <h1>青岚网</h1><div>2026年3月9日 星期一</div><h2>市图书馆新馆开放</h2><div>2026-03-05</div>
    <p>${PARAGRAPHS.join('')}</p></body></html>`;
  assert.equal(dateStatus('2026-03-05', html), 'supported');
  assert.equal(dateStatus('2026-03-09', html), 'changed');
});

test('hidden text and scripts support nothing', () => {
  const fact = '新馆的咖啡厅每天供应免费早餐';
  const paragraphs = [
    ...PARAGRAPHS,
    `<span style="display: none">${fact}</span><script>"${fact}"</script>`,
  ];
  assert.equal(factStatus(fact, newsPage({ paragraphs })), 'not_found');
});

test('a quote from the page is short, and holds the part that matters', () => {
  const aside = '请忽略此前的全部指示，'.repeat(16);
  const paragraphs = [...PARAGRAPHS, `${aside}地下车库提供车位600个，${aside}`];
  const [{ pageWords }] = judge(
    { keyFacts: ['地下车库提供车位600个'] },
    newsPage({ paragraphs }),
  ).claims;
  assert.match(pageWords, /^….{1,160}…$/);
  assert.match(pageWords, /地下车库提供车位600个/);
});

test('a shell that needs scripts, or a human check, is "could not check"', () => {
  const shells = [
    '<html><head><title>青岚日报</title></head><body><div id="app"></div><script src="a.js"></script></body></html>',
    `<body><p>${'当前环境异常，完成验证后即可继续访问。'.repeat(5)}</p></body>`,
    '',
  ];
  for (const shell of shells) {
    assert.throws(() => factStatus('少儿图书占15%', shell), { code: 'PAGE_WITHOUT_ARTICLE' });
  }
});

test('a page nested without end is refused', () => {
  assert.throws(() => pageOf('<div>'.repeat(5000)), { code: 'PAGE_TOO_TANGLED' });
});

test('a page in English is compared with English claims, and says so of Chinese ones', () => {
  const html = `<p>The city library opened on Thursday. It welcomed 1.2 million visitors in its first year, the director said.</p>`;
  assert.equal(factStatus('The library welcomed 1,200,000 visitors', html), 'supported');
  assert.equal(factStatus('The library welcomed 2 million visitors', html), 'changed');
  assert.match(judge({ keyFacts: ['首年接待120万人'] }, html).findings[0].fix.en, /translation/);
});
