import { describeCoverage } from '../../analytics/coverage.ts';
import type { AddedFile } from '../../analytics/filing/add.ts';
import { concat, type Message, t } from '../../system/message.ts';
import { DEFAULT_ACCOUNT } from '../../system/paths.ts';
import type { Line } from '../frame/command.ts';
import { nextStep } from '../frame/print.ts';

const STATUSES: Record<AddedFile['status'], Message> = {
  added: t('已归档：', 'Filed: '),
  already_filed: t('此前已归档，未作改动：', 'Already filed, nothing changed: '),
  amended: t(
    '此前已归档，补上了原先未知的信息：',
    'Already filed; what was unknown is now recorded: ',
  ),
};

const HOW_TO_CONFIRM = t(
  '要确认是否完整，再运行一次并加上 --total 页面上的总数。',
  'To settle it, run this again with --total and the count on the page.',
);

function fileLines({ status, path, coverage, warnings }: AddedFile): Line[] {
  const remarks = [...(coverage ? [describeCoverage(coverage)] : []), ...warnings];
  if (coverage?.reason === 'total_unknown') remarks.push(HOW_TO_CONFIRM);
  return [concat(STATUSES[status], path), ...remarks.map((remark) => concat('  ', remark))];
}

export function addedLines(files: AddedFile[], account: string): Line[] {
  const report = `xhs-skill export report${account === DEFAULT_ACCOUNT ? '' : ` --account ${account}`}`;
  const hasFigures = files.some(({ kind }) => kind !== 'picture' && kind !== 'text');
  const next = hasFigures
    ? t(
        `归档其余页面，或生成报告：${report}`,
        `File the other pages, or make the report: ${report}`,
      )
    : t(
        '把它给创作者看。报告只使用下载的表格和页面上读到的数字。',
        'Show it to the creator. The report uses only downloads and figures read from a page.',
      );
  return [...files.flatMap(fileLines), nextStep(next)];
}
