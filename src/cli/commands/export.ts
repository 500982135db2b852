import { t } from '../../system/message.ts';
import { defineCommand } from '../frame/command.ts';
import * as option from '../frame/options.ts';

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

export const commands = [table];
