import { formatBytes } from '../bytes.ts';
import { concat, type Message, t } from '../message.ts';
import { defineErrors } from './error.ts';

const DOWNLOAD_AGAIN = t(
  '请在创作服务平台重新点“导出数据”，等下载结束后再试。',
  'Press 导出数据 in the Creator Center again, and wait for the download to end.',
);

/** Where a row stands. Only a workbook with several sheets needs the sheet's name. */
export interface RowPlace {
  path: string;
  sheet?: string;
  row: number;
}

function describeRow({ path, sheet, row }: RowPlace): Message {
  if (sheet === undefined) return t(`${path} 第 ${row} 行`, `${path}, row ${row}`);
  return t(`${path} 的“${sheet}”表第 ${row} 行`, `${path}, sheet "${sheet}", row ${row}`);
}

function cellProblem(place: RowPlace, column: string, value: string, problem: Message): Message {
  const shown = value.length > 40 ? `${value.slice(0, 40)}…` : value;
  const cell = t(`“${column}”列的“${shown}”`, `, column "${column}": "${shown}" `);
  return concat(describeRow(place), cell, problem);
}

export const exportErrors = defineErrors({
  EXPORT_IS_LOGIN_PAGE: (path: string) => ({
    message: t(
      `${path} 不是表格，而是登录页或“未登录”的回复：下载时登录已失效。`,
      `${path} is a login page or a "not logged in" answer, not a table: the login had ended.`,
    ),
    hint: t('请重新登录，再点一次“导出数据”。', 'Log in again, then press 导出数据 once more.'),
  }),
  EXPORT_IS_WEB_PAGE: (path: string) => ({
    message: t(
      `${path} 是网页（HTML）或网站的报错，不是表格。`,
      `${path} is a web page (HTML) or an error from the site, not a table.`,
    ),
    hint: concat(t('先确认仍在登录状态。', 'Check that you are still logged in. '), DOWNLOAD_AGAIN),
  }),
  EXPORT_CUT_SHORT: (path: string) => ({
    message: t(
      `${path} 不完整：下载或复制中途被截断了。`,
      `${path} is incomplete: the download or the copy was cut short.`,
    ),
    hint: DOWNLOAD_AGAIN,
  }),
  EXPORT_DAMAGED: (path: string, part: string) => ({
    message: t(`${path} 已损坏（${part}）。`, `${path} is damaged (${part}).`),
    hint: DOWNLOAD_AGAIN,
  }),
  EXPORT_UNPACKS_TOO_LARGE: (path: string, maxBytes: number) => ({
    message: t(
      `${path} 解压后过大，超过了 ${formatBytes(maxBytes)} 的上限。`,
      `${path} is too large: the archive unpacks past the limit of ${formatBytes(maxBytes)}.`,
    ),
    hint: t(
      '网站导出的文件解压后不到 1 MB，请确认它的来源。',
      "The site's own export unpacks to under 1 MB. Check where this file came from.",
    ),
  }),
  EXPORT_TOO_MANY_ROWS: (path: string, maxRows: number) => ({
    message: t(
      `${path} 超过了 ${maxRows} 行的上限。`,
      `${path} is over the limit of ${maxRows} rows.`,
    ),
    hint: t('请按时间拆成几个文件。', 'Split it into several files by date.'),
  }),
  EXPORT_OTHER_FORMAT: (path: string) => ({
    message: t(
      `${path} 不是可读取的 XLSX 或 CSV（旧版 .xls、.ods、.numbers 和加了密码的工作簿都读不了）。`,
      `${path} is not a readable XLSX or CSV file (old .xls, .ods, .numbers and workbooks with a password are not read).`,
    ),
    hint: t('请另存为不带密码的 .xlsx 或 .csv。', 'Save it as .xlsx or .csv, without a password.'),
  }),
  EXPORT_NO_TABLE: (path: string) => ({
    message: t(
      `${path} 里没有找到笔记列表或趋势表的表头。`,
      `${path} has no header of a note list or a trend table.`,
    ),
    hint: t(
      '笔记列表要有“笔记标题、首次发布时间、曝光”等列名；趋势表要有“日期、数值”。',
      'A note list needs column names such as 笔记标题, 首次发布时间 and 曝光; a trend sheet needs 日期 and 数值.',
    ),
  }),
  EXPORT_COLUMN_MISSING: (place: RowPlace, column: string) => ({
    message: concat(
      describeRow(place),
      t(`的表头缺少“${column}”列。`, `: the header has no column "${column}".`),
    ),
    hint: t('请补上这一列，或使用网站导出的原文件。', "Put it back, or use the site's own file."),
  }),
  EXPORT_COLUMN_TWICE: (place: RowPlace, column: string) => ({
    message: concat(
      describeRow(place),
      t(`的表头里“${column}”出现了两次。`, `: the header has "${column}" twice.`),
    ),
    hint: t('请删除或改名其中一列。', 'Delete or rename one of the two columns.'),
  }),
  EXPORT_METRIC_UNNAMED: (path: string) => ({
    message: t(
      `${path} 只有“日期、数值”两列，看不出是哪项指标。`,
      `${path} has dates and values, but does not say of which metric.`,
    ),
    hint: t(
      '请把“数值”改成指标名（如“曝光”），或使用原来的工作簿。',
      'Rename the column 数值 to its metric (such as 曝光), or use the whole workbook.',
    ),
  }),
  EXPORT_ROW_UNEVEN: (place: RowPlace, cells: number, columns: number) => ({
    message: concat(
      describeRow(place),
      t(
        `有 ${cells} 格，而表头有 ${columns} 列。`,
        ` has ${cells} cells, but the header has ${columns}.`,
      ),
    ),
    hint: t(
      '含逗号的标题或数字要加双引号；如果这是最后一行，文件可能被截断了，请重新导出。',
      'Put double quotes around a title or number that holds the separator. If this is the last row, the file may be cut short: export it again.',
    ),
  }),
  EXPORT_QUOTE_OPEN: (place: RowPlace) => ({
    message: concat(
      describeRow(place),
      t('有一个没有闭合的双引号。', ' opens a double quote that never closes.'),
    ),
    hint: t(
      '请补上引号；如果文件被截断了，请重新导出。',
      'Close the quote. If the file was cut short, export it again.',
    ),
  }),
  EXPORT_CELL_UNREADABLE: (place: RowPlace, column: string, value: string, fix: Message) => ({
    message: cellProblem(place, column, value, t('无法读取。', 'cannot be read.')),
    hint: fix,
  }),
  EXPORT_CELL_AMBIGUOUS: (place: RowPlace, column: string, value: string, fix: Message) => ({
    message: cellProblem(place, column, value, t('有不止一种读法。', 'is ambiguous.')),
    hint: fix,
  }),
  EXPORT_NOT_FIGURES: (path: string) => ({
    message: t(
      `${path} 不是账号概览、内容分析、粉丝数据或笔记详情页的数据。`,
      `${path} is not from the overview, content, fans or note detail page.`,
    ),
    hint: t(
      '请按 references/export.md 重新读取。',
      'Read the page again, as references/export.md shows.',
    ),
  }),
  NOTHING_TO_REPORT: (account: string, folder: string) => ({
    message: t(
      `${folder} 里没有账号 ${account} 的可用数据（截图不算）。`,
      `${folder} holds no usable figures of the account "${account}" (screenshots do not count).`,
    ),
    hint: t(
      '在创作服务平台点“导出数据”，然后运行 xhs-skill export add 文件；或直接 xhs-skill export report 文件。',
      'Press 导出数据 in the Creator Center, then run xhs-skill export add FILE, or just xhs-skill export report FILE.',
    ),
  }),
  EXPORT_WOULD_OVERWRITE: (path: string) => ({
    message: t(
      `写入 ${path} 会覆盖一个导出的原文件。`,
      `Writing ${path} would overwrite an exported file.`,
    ),
    hint: t('请换一个文件名。', 'Choose another file name.'),
  }),
});
