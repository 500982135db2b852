import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { SAVED_AS } from '../../../tests/support/encodings.ts';
import {
  dateCell,
  NOTE_HEADER,
  noteListXlsx,
  percentCell,
  workbookParts,
  xlsx,
  zip,
} from '../../../tests/support/spreadsheets.ts';
import { openExport, tableIn } from '../read-export.ts';
import { toCsv } from './csv-out.ts';
import { NOTE_COLUMNS } from './note-list.ts';

const ROWS = [
  [
    '雨天的咖啡馆',
    '2026年03月24日18时00分00秒',
    '图文',
    12000,
    6174,
    0.084,
    15,
    41,
    5,
    0,
    14,
    17,
    0,
  ],
  ['', '2026年03月02日06时00分00秒', '视频', 671, 135, 0.196, 4, 0, 0, 2, 0, 9.5, 3],
];
const FIRST_NOTE = {
  title: '雨天的咖啡馆',
  published_at: '2026-03-24T18:00:00+08:00',
  kind: 'image',
  impressions: 12000,
  views: 6174,
  cover_click_rate: 0.084,
  likes: 15,
  comments: 41,
  saves: 5,
  new_followers: 0,
  shares: 14,
  avg_watch_seconds: 17,
  danmaku: 0,
};

const read = async (content, options = {}) =>
  tableIn(await openExport(Buffer.from(content), 'notes'), options);
const csv = (rows, separator = ',') => rows.map((row) => `${row.join(separator)}\n`).join('');
const withCells = (cells) => [Object.assign([...ROWS[0]], cells), ROWS[1]];
const CSV = csv([NOTE_HEADER, ...ROWS]);
const SHEET = 'xl/worksheets/sheet1.xml';

function editedXlsx(edit, moreParts = {}) {
  const parts = workbookParts({ Sheet1: [NOTE_HEADER, ...ROWS] });
  return zip({ ...parts, [SHEET]: edit(parts[SHEET]), ...moreParts });
}

const expected = await read(noteListXlsx(ROWS));

test("reads the site's own layout", () => {
  assert.deepEqual(expected.rows[0], FIRST_NOTE);
  assert.deepEqual([expected.rows[1].title, expected.rows[1].kind], ['', 'video']);
  assert.deepEqual([expected.rows.length, expected.warnings], [2, []]);
});

describe('the same table gives the same result when saved', () => {
  const commas = (rows) => rows.map((row) => row.map((cell) => String(cell).replace('.', ',')));
  const forms = {
    ...Object.fromEntries(
      Object.entries(SAVED_AS).map(([name, save]) => [`as ${name}`, save(CSV)]),
    ),
    'with tabs': csv([NOTE_HEADER, ...ROWS], '\t'),
    'with semicolons and decimal commas': csv([NOTE_HEADER, ...commas(ROWS)], ';').replace(
      '6174',
      '6.174',
    ),
    'with a sep= line': `sep=;\n${csv([NOTE_HEADER, ...ROWS], ';')}`,
    'with spaces and quotes': csv(
      [NOTE_HEADER, ...ROWS].map((row) => row.map((cell) => `"${cell}"`)),
      ', ',
    ),
    'with figures as the page shows them': csv([
      NOTE_HEADER,
      ...withCells({ 3: '1.2万', 4: '"6,174"', 5: '8.4%', 11: '17秒' }),
    ]),
    'with titles, empty rows and remarks': `我的周报; 三月, 春\n\n${CSV.replace('\n', '\n,,,\n')}\n数据来源：创作中心\n`,
    'with a totals row': `${CSV}合计,,,12671,6309,,19,41,5,2,14,,3\n`,
    'with the header repeated': csv([NOTE_HEADER, ROWS[0], NOTE_HEADER, ROWS[1]]),
    'with moved and added columns': csv(
      [NOTE_HEADER, ...ROWS].map((row) => ['x', ...row].reverse()),
    ),
    'with percentages under (%)': CSV.replace('点击率', '点击率（%）')
      .replace('0.084', '8.4')
      .replace('0.196', '19.6'),
    'by Excel, with real dates and percentages': noteListXlsx(
      withCells({ 1: dateCell(46105.75), 5: percentCell(0.084) }),
    ),
    'behind another sheet': xlsx({ 说明: [['三月']], 数据: [[], NOTE_HEADER, [], ...ROWS] }),
    'without cell addresses': editedXlsx((xml) => xml.replace(/ r="\w+"/g, '')),
    'with a namespace prefix': editedXlsx((xml) => xml.replace(/<(\/?)/g, '<$1x:')),
    'with a cell far away': editedXlsx((xml) =>
      xml.replace('</sheetData>', '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>$&'),
    ),
    'with shared and rich text': editedXlsx(
      (xml) => xml.replace('t="inlineStr"><is><t>雨天的咖啡馆</t></is>', 't="s"><v>0</v>'),
      {
        'xl/sharedStrings.xml':
          '<sst><si><r><t>雨天的</t></r><r><t>咖啡馆</t></r><rPh><t>yu</t></rPh></si></sst>',
      },
    ),
  };
  for (const [name, content] of Object.entries(forms)) {
    test(name, async () => assert.deepEqual(await read(content), expected));
  }
});

test('a title stays as written, whatever it looks like', async () => {
  for (const title of ['007', '1.2万', '-1', '=1+1', "'=1", '合计', '#旅行', '曝光', '<b>&amp;']) {
    for (const file of [
      noteListXlsx(withCells({ 0: title })),
      csv([NOTE_HEADER, ...withCells({ 0: title })]),
    ]) {
      assert.deepEqual((await read(file)).rows[0], { ...FIRST_NOTE, title });
    }
  }
});

test('an emoji stored as a character reference stays whole', async () => {
  const { rows } = await read(editedXlsx((xml) => xml.replace('咖啡馆', '&#128512;&#x2615;')));
  assert.equal(rows[0].title, '雨天的😀☕');
});

test('impressions of 0 beside views are not ready; beside no views they are 0', async () => {
  const firstOf = async (cells) => (await read(noteListXlsx(withCells(cells)))).rows[0];
  const lagging = await firstOf({ 3: 0, 5: 0 });
  assert.deepEqual(lagging, { ...FIRST_NOTE, impressions: null, cover_click_rate: null });
  assert.equal((await firstOf({ 3: 0, 4: 0 })).impressions, 0);
  assert.equal((await firstOf({ 6: -1 })).likes, null);
});

test('a missing column is null, with a warning', async () => {
  const { rows, warnings } = await read(csv([NOTE_HEADER, ...ROWS].map((row) => row.slice(0, -1))));
  assert.deepEqual(rows[0], { ...FIRST_NOTE, danmaku: null });
  assert.match(warnings[0].en, /danmaku/);
});

test('our own CSV holds no formula and reads back unchanged', async () => {
  const title = fc
    .string({ unit: fc.constantFrom(...`=+-@＝'",;\t\n 1a咖`) })
    .map((text) => text.trim());
  const readsBack = async (text) => {
    const rows = [{ ...FIRST_NOTE, title: text, impressions: null }];
    const file = toCsv(NOTE_COLUMNS, rows);
    assert.doesNotMatch(file, /\r\n"?[=+\-@＝]/);
    assert.deepEqual((await read(file)).rows, rows);
  };
  await fc.assert(fc.asyncProperty(title, readsBack), { seed: 7, numRuns: 300 });
});

describe('stops, naming the place and the fix, at', () => {
  const withCsvCells = (cells) => csv([NOTE_HEADER, ...withCells(cells)]);
  const errorCell = { xml: ' t="e"><v>#DIV/0!</v>' };
  const cases = {
    'a word for a figure': [
      withCsvCells({ 4: '很多' }),
      /row 2, column "观看量": "很多" cannot be read.*whole number/,
    ],
    'a spreadsheet error': [
      noteListXlsx(withCells({ 5: errorCell })),
      /row 3, column "封面点击率": "#DIV\/0!"/,
    ],
    'a formula with no result': [
      noteListXlsx(withCells({ 6: { xml: '><f>1+1</f>' } })),
      /"=1\+1" cannot be read/,
    ],
    'a rate that may be a percentage': [withCsvCells({ 5: 8.4 }), /"8.4" is ambiguous.*% sign/],
    'a day that may be a month': [
      withCsvCells({ 1: '03/04/2026' }),
      /row 2.*ambiguous.*--date-order/,
    ],
    'an essay for a title': [withCsvCells({ 0: '长'.repeat(1001) }), /row 2.*1000 characters/],
    'a note without a date': [withCsvCells({ 1: '' }), /row 2, column "首次发布时间"/],
    'an unquoted separator': [
      withCsvCells({ 4: '6,174' }),
      /row 2 has 14 cells, but the header has 13/,
    ],
    'a last row cut short': [CSV.slice(0, -12), /row 3 has \d+ cells.*cut short/],
    'a quote left open': [`${CSV}"雨天`, /row 4 opens a double quote/],
    'a column named twice': [CSV.replace('弹幕', '点赞数'), /has "点赞数" twice/],
    'a list without times': [CSV.replace('首次发布时间', '何时'), /no column "首次发布时间"/],
    'some other table': ['姓名,年龄\n小红,20\n', /no header of a note list/],
  };
  for (const [name, [content, message]] of Object.entries(cases)) {
    test(name, () => assert.rejects(read(content), { name: 'XhsError', message }));
  }
});
