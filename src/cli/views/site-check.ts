import type { CheckedReading, SiteCheck } from '../../site/repair/check.ts';
import type { Health } from '../../site/repair/health.ts';
import { concat, type Message, t } from '../../system/message.ts';
import { quoteForShell } from '../../system/shell.ts';
import type { Line } from '../frame/command.ts';
import { nextStep } from '../frame/print.ts';

const listed = (label: Message, names: string[]) =>
  names.length > 0 ? [concat(label, names.join(', '))] : [];

const having = ({ entries }: CheckedReading, health: Health) =>
  entries.filter(({ status }) => status === health).map(({ entry }) => entry);

function readingLines(reading: CheckedReading): Line[] {
  const fails = having(reading, 'fails');
  const [holds, notSeen] = [having(reading, 'holds').length, having(reading, 'not_seen').length];
  return [
    concat(
      `${fails.length > 0 ? '✗' : '✓'} ${reading.reader}`,
      t(
        `：${holds} 项有效，${notSeen} 项此刻不在页面上`,
        `: ${holds} hold, ${notSeen} not on the page just now`,
      ),
    ),
    ...listed(t('  只靠后备：', '  only by a fallback: '), having(reading, 'fallback')),
    ...listed(t('  失效：', '  fail: '), fails),
  ];
}

function nextFor({ readings }: SiteCheck): Message {
  const failed = readings.find((reading) => having(reading, 'fails').length > 0);
  if (!failed) return t('读过的页面无需修复。', 'The pages that were read need no repair.');
  return concat('xhs-skill site diagnose ', quoteForShell(failed.file));
}

export function checkLines(check: SiteCheck): Line[] {
  return [
    ...check.readings.flatMap(readingLines),
    ...listed(t('使用了修复：', 'Repaired: '), check.repaired),
    ...listed(t('未检查（没有读数）：', 'Not checked (no reading): '), check.skipped),
    nextStep(nextFor(check)),
  ];
}
