import { EXIT } from '../../system/errors/error.ts';
import { concat, t } from '../../system/message.ts';
import { defineCommand } from '../frame/command.ts';
import { nextStep } from '../frame/print.ts';

const MARKS = { ok: '✓', warning: '!', problem: '✗' };
const ID_WIDTH = 15;

export const commands = [
  defineCommand({
    name: 'doctor',
    summary: t(
      '检查安装、配置和账号，给出每个问题的解决办法',
      'Examine the installation, configuration and account, with a fix for each problem',
    ),
    async run({ account, now }) {
      const { examineAll } = await import('../../doctor/doctor.ts');
      const { checks, exitCode } = await examineAll({ account, now });
      const rows = checks.flatMap(({ id, status, message, fix }) => [
        concat(`${MARKS[status]} ${id.padEnd(ID_WIDTH)}`, message),
        ...(fix ? [concat(`  ${' '.repeat(ID_WIDTH)}→ `, fix)] : []),
      ]);
      const next = checks.find(({ status }) => status === 'problem')?.fix ?? 'xhs-skill check NOTE';
      return {
        json: { task: 'xhs_doctor', ok: exitCode === EXIT.passed, checks, next },
        lines: [...rows, nextStep(next)],
        exitCode,
      };
    },
  }),
];
