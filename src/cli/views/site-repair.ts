import type { activeOverrides } from '../../site/overrides.ts';
import type { AcceptedRepair } from '../../site/repair/repair.ts';
import { t } from '../../system/message.ts';
import type { Line } from '../frame/command.ts';
import { nextStep } from '../frame/print.ts';

export function acceptedLines({ id, entries, still_failing, report }: AcceptedRepair): Line[] {
  const [mended, failing] = [entries.join(', '), still_failing.join(', ')];
  return [
    t(`✓ 已保存修复 ${id}：${mended}`, `✓ Stored repair ${id}: ${mended}`),
    ...(failing ? [t(`仍然失效：${failing}`, `Still failing: ${failing}`)] : []),
    t(
      `脱敏报告（没有发送；创作者可自行交给维护者）：${report}`,
      `A redacted report, which was not sent; the creator may pass it to the maintainers: ${report}`,
    ),
    nextStep(t('不带 --try，重做失败的那一步。', 'Do the failed step again, without --try.')),
  ];
}

export function repairListLines(repairs: ReturnType<typeof activeOverrides>): Line[] {
  if (repairs.length === 0) return [t('没有使用任何修复。', 'No repair is in use.')];
  return [
    ...repairs.map(
      ({ id, accepted_at, entries }) => `${id}  ${accepted_at}  ${entries.join(', ')}`,
    ),
    nextStep(
      t('撤销：xhs-skill site repair undo ID', 'To take one back: xhs-skill site repair undo ID'),
    ),
  ];
}

export function undoneLines(ids: number[]): Line[] {
  if (ids.length === 0) return repairListLines([]);
  return [
    t(`✓ 已撤销修复 ${ids.join('、')}。`, `✓ Undid repair ${ids.join(', ')}.`),
    nextStep(
      t(
        '重新读取页面；之前的读数可能已不再有效。',
        'Read the page again; earlier readings may no longer count.',
      ),
    ),
  ];
}
