import { openRun } from '../account/open-run.ts';
import { holdFindings } from '../account/standing.ts';
import { readAccount } from '../account/state.ts';
import { sessionLikeCookies } from '../login/cookies/live.ts';
import { readCookies } from '../login/cookies/normalize.ts';
import { EXIT } from '../system/errors/error.ts';
import { t } from '../system/message.ts';
import { dataPath, DEFAULT_ACCOUNT } from '../system/paths.ts';
import { isFile } from '../system/programs.ts';
import { type Examination, fine, problem, type Subject, warning } from './result.ts';

export function examineLogin({ account, now }: Subject): Examination {
  const file = dataPath(
    account === DEFAULT_ACCOUNT ? 'xhs_cookies.json' : `xhs_cookies-${account}.json`,
  );
  const fix = t(
    '让智能体按 references/login.md 登录；自己手动发布（--by hand）则不需要',
    'Have the agent follow references/login.md. Posting by hand needs no login',
  );
  if (!isFile(file))
    return problem(
      t(
        '没有保存 cookie；浏览器里可能仍是登录的。',
        'No cookies are stored; the browser itself may still be logged in.',
      ),
      fix,
      EXIT.logIn,
    );
  if (sessionLikeCookies(readCookies(file, now).list.cookies, now).length === 0) {
    return problem(
      t('保存的 cookie 里没有未过期的登录。', 'The stored login is missing or has expired.'),
      fix,
      EXIT.logIn,
    );
  }
  return fine(
    t(
      '保存的 cookie 未过期；只有 login verify 能证明登录有效。',
      'The stored cookies are unexpired; only login verify can prove the login.',
    ),
  );
}

export function examineAccount({ account, now }: Subject): Examination {
  const [hold] = holdFindings(readAccount(account), now);
  if (hold) return warning(hold.message, hold.fix);
  return fine(t(`${account}：没有暂停，也不在休息。`, `${account} is neither paused nor resting.`));
}

export function examineRun({ account }: Subject): Examination {
  const run = openRun(account);
  if (!run) return fine(t('没有进行中的发布。', 'No run is open.'));
  const message = t(
    `发布 ${run.id} 停在 ${run.stage}。`,
    `Run ${run.id} is open, at ${run.stage}.`,
  );
  const flag = account === DEFAULT_ACCOUNT ? '' : ` --account ${account}`;
  return warning(message, `xhs-skill publish status${flag}`);
}
