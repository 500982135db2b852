import { EXPORT_PAGES } from '../../analytics/filing/pages.ts';
import { concat, t } from '../../system/message.ts';
import { defineCommand } from '../frame/command.ts';
import * as option from '../frame/options.ts';
import { nextStep } from '../frame/print.ts';

const dateOrder = option.choice(
  ['day-first', 'month-first'],
  t('怎样读 03/04/2026 这样的日期', 'how to read a date such as 03/04/2026'),
);

const table = defineCommand({
  name: 'export table',
  summary: t('把导出的表格读成整齐的数据', 'Read an exported table into clean rows'),
  args: [
    {
      name: '<FILE>',
      help: t('笔记列表或趋势表，XLSX 或 CSV', 'a note list or a trend workbook, XLSX or CSV'),
    },
  ],
  options: {
    csv: option.text('FILE', t('另存一份 Excel 能打开的 CSV', 'also write a CSV that Excel opens')),
    dateOrder,
  },
  async run({ args: [path = ''], options }) {
    const { exportTable } = await import('../../analytics/export-table.ts');
    const { tableLines } = await import('../views/export-table.ts');
    const result = await exportTable(path, options);
    return { json: result, lines: tableLines(result, path, options.csv) };
  },
});

const add = defineCommand({
  name: 'export add',
  summary: t('把下载的表格、页面读数或截图归档', 'File a download, a page reading or a screenshot'),
  args: [
    {
      name: '<FILE...>',
      help: t('同一页的下载和读数请一起给出', "give a page's download and its reading together"),
    },
  ],
  options: {
    total: option.integer(t('页面显示的笔记总数', 'the count of notes that the page shows')),
    from: option.time(t('页面所选时间范围的第一天', "the first day of the page's date filter")),
    to: option.time(t('页面所选时间范围的最后一天', "the last day of the page's date filter")),
    url: option.text('URL', t('页面的网址', "the page's address")),
    page: option.choice(EXPORT_PAGES, t('截图来自哪一页', 'the page that a screenshot shows')),
    exportedAt: option.time(
      t('导出的时间（默认取自文件）', 'when it was exported (default: from the file)'),
    ),
    remark: option.text(
      'TEXT',
      t('备注，如页面上的统计口径', "a remark, such as the page's own definitions"),
    ),
    dateOrder,
  },
  async run({ args, options, account, now }) {
    const { addExports } = await import('../../analytics/filing/add.ts');
    const { addedLines } = await import('../views/export-add.ts');
    const files = await addExports(args, options, account, now);
    return { json: { ok: true, files }, lines: addedLines(files, account) };
  },
});

const report = defineCommand({
  name: 'export report',
  summary: t('生成带图表的离线数据报告', 'Make an offline report with plots'),
  args: [
    {
      name: '[FILE...]',
      help: t('默认使用已归档的全部导出', 'default: every export that was filed'),
    },
  ],
  options: {
    out: option.text(
      'FILE',
      t(
        '报告写到哪里（默认 data/exports/report.html）',
        'the page (default: data/exports/report.html)',
      ),
    ),
    dateOrder,
  },
  async run({ args: files, options, account, lang, now }) {
    const { makeReport } = await import('../../analytics/report/report.ts');
    const made = await makeReport({ ...options, files, account, lang, now });
    const open = nextStep(t(`用浏览器打开 ${made.html}`, `Open ${made.html} in a browser.`));
    return {
      json: made,
      lines: [...made.summary, ...made.caveats.map((caveat) => concat('※ ', caveat)), open],
    };
  },
});

export const commands = [add, table, report];
