import { loginReport, verifyLogin } from '../../login/verify.ts';
import { EXIT } from '../../system/errors/error.ts';
import { t } from '../../system/message.ts';
import { defineCommand } from '../frame/command.ts';
import { assertLoginFlags, LOGIN_OPTIONS } from '../login-options.ts';
import { loginLines } from '../views/login.ts';

export const commands = [
  defineCommand({
    name: 'login verify',
    summary: t('根据证据判定是否已登录', 'Judge the evidence of a login'),
    options: LOGIN_OPTIONS,
    async run({ options, now }) {
      assertLoginFlags(options, 'xhs-skill login verify');
      const verdict = await verifyLogin(options, now);
      return {
        json: loginReport(verdict, options.cookies),
        lines: loginLines(verdict),
        exitCode: verdict.ok ? EXIT.passed : EXIT.refused,
      };
    },
  }),
];
