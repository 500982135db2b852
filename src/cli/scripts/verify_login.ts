import { verifyLogin } from '../../login/verify.ts';
import { EXIT } from '../../system/errors/error.ts';
import { t } from '../../system/message.ts';
import { defineCommand } from '../frame/command.ts';
import { assertLoginFlags, LOGIN_OPTIONS } from '../login-options.ts';

export const script = defineCommand({
  name: 'verify_login',
  summary: t(
    '根据证据判定是否已登录，给出每项检查的值',
    'Judge the evidence of a login, with the value of each check',
  ),
  options: LOGIN_OPTIONS,
  async run({ options, now }) {
    assertLoginFlags(options, 'node scripts/verify_login.mjs');
    const verdict = await verifyLogin(options, now);
    return { json: verdict, exitCode: verdict.ok ? EXIT.passed : EXIT.refused };
  },
});
