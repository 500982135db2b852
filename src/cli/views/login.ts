import type { VerifiedLogin } from '../../login/verify.ts';
import { concat, t } from '../../system/message.ts';
import type { Line } from '../frame/command.ts';
import { nextStep } from '../frame/print.ts';

export function loginLines({ problems, warnings, account }: VerifiedLogin): Line[] {
  const [first] = problems;
  if (!first) {
    const name = account?.name;
    return [
      name ? t(`✓ 已登录：${name}`, `✓ Logged in as ${name}`) : t('✓ 已登录。', '✓ Logged in.'),
      ...warnings.map((warning) => concat('! ', warning)),
      nextStep(t('可以发布笔记或导出数据了。', 'Publish a note, or export your figures.')),
    ];
  }
  const byCause = new Map(problems.map((problem) => [problem.cause, problem]));
  return [
    t('✗ 未能证明已登录。', '✗ The login is not proved.'),
    ...[...byCause.values()].map(({ message, evidence }) =>
      concat('  ', message, evidence ? ` [${evidence}]` : ''),
    ),
    nextStep(first.fix),
  ];
}
