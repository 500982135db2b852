import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { inventedNoteList, inventedTrend } from '../support/invented-account.ts';
import { noteListXlsx } from '../support/spreadsheets.ts';
import { browserSession } from './support/session.ts';

const END = Date.parse('2026-06-01T00:00+08:00');
const MARKUP =
  '</title></svg><img src="https://creator.xiaohongshu.com/x.png"><script>alert(1)</script>';
const LONG_WORD = 'W'.repeat(80);

const INSPECT = `(() => {
  document.querySelector('details').open = true;
  const fits = (element) => element.getBoundingClientRect().right <= innerWidth;
  return {
    fits: document.documentElement.scrollWidth <= innerWidth && [...document.querySelectorAll('td, svg text')].every(fits),
    plots: [...document.querySelectorAll('svg')].filter((plot) => plot.getBoundingClientRect().width > 250).length,
    injected: document.querySelectorAll('img, script').length,
    resources: performance.getEntriesByType('resource').length,
    text: document.body.innerText,
  };
})()`;

test('the report opens at desktop and phone width with no error and no request', async (t) => {
  const session = await browserSession(t);
  const odd = [MARKUP, LONG_WORD].map((title, day) => [
    title,
    `2026-05-0${day + 1} 03:00`,
    '图文',
    9e7,
    8e6,
    0.1,
    1,
    1,
    1,
    1,
    1,
    1,
    0,
  ]);
  const files = [
    session.write('odd.xlsx', noteListXlsx(odd)),
    session.write('notes.xlsx', inventedNoteList(60, 120, END)),
    session.write(
      'trend.xlsx',
      inventedTrend({ 曝光: 5000, 观看: 900, 收藏: 20, 新增关注: 9 }, END),
    ),
  ];
  for (const lang of ['zh', 'en']) {
    const { json } = await session.cli([
      'export',
      'report',
      ...files,
      '--out',
      `${lang}.html`,
      '--lang',
      lang,
      '--json',
    ]);
    const address = pathToFileURL(json.html).href;
    for (const width of ['1280', '360']) {
      const [, , , { result: page }, { messages }, { errors }, { requests }] = await session.batch([
        ['set', 'viewport', width, '800'],
        ['network', 'requests', '--clear'],
        ['open', address],
        ['eval', INSPECT],
        ['console'],
        ['errors'],
        ['network', 'requests'],
      ]);
      const { text, ...measured } = page;
      assert.deepEqual(
        measured,
        { fits: true, plots: 5, injected: 0, resources: 0 },
        `${lang} at ${width}`,
      );
      assert.ok(text.includes(MARKUP));
      assert.doesNotMatch(text, /undefined|NaN|null|\[object/);
      assert.deepEqual([...messages, ...errors], []);
      assert.deepEqual(
        requests.filter(({ url }) => url !== address && url !== 'data:,'),
        [],
      );
    }
  }
});
