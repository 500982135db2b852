import type { CauseCode } from '../../site/repair/cause.ts';
import type { Diagnosis, Failure } from '../../site/repair/diagnose.ts';
import { EXIT } from '../../system/errors/error.ts';
import { STOP_HINTS } from '../../system/errors/site.ts';
import { GIVE_UP } from '../../system/errors/site-repair.ts';
import { concat, type Message, t } from '../../system/message.ts';
import type { Line, Outcome } from '../frame/command.ts';
import { nextStep } from '../frame/print.ts';

const CAUSES: Record<CauseCode, { message: Message; next: Message; exitCode?: number }> = {
  page_changed: {
    message: t('页面与站点地图不符。', 'The page differs from the site map.'),
    next: t(
      '先确认上一步已生效，再按 references/repair.md 写一份覆盖并试用。',
      'Check that the step before took effect. Then write an override and try it, as references/repair.md describes.',
    ),
  },
  empty_result: {
    message: t(
      '页面正常，只是没有要找的内容。',
      'The page is sound, and simply has nothing to show.',
    ),
    next: t('如实告诉创作者；无需修复。', 'Tell the creator so. There is nothing to repair.'),
    exitCode: EXIT.passed,
  },
  timeout: {
    message: t('页面没有按时完成。', 'The page did not finish in time.'),
    next: t(
      '稍等后再读一次页面。如果已按过发布，不要再按，先运行 xhs-skill publish status。',
      'Wait, then read the page once more. If 发布 was pressed, do not press it again: run xhs-skill publish status.',
    ),
  },
  network: {
    message: t('连不上网站。', 'The site cannot be reached.'),
    next: t(
      '请创作者检查网络和代理，再重新打开页面。',
      'Ask the creator to check the network and any proxy, then open the page again.',
    ),
  },
  site_error: {
    message: t('网站自己出错了。', 'The site itself has failed.'),
    next: t('过几分钟再试；无需修复。', 'Try again in a few minutes. There is nothing to repair.'),
  },
  log_in: {
    message: t('需要登录。', 'A login is needed.'),
    next: STOP_HINTS.login,
    exitCode: EXIT.logIn,
  },
  captcha: {
    message: t('网站要求安全验证。', 'The site asks for a security check.'),
    next: STOP_HINTS.captcha,
  },
  restricted: {
    message: t('网站限制了这个账号。', 'The site has restricted this account.'),
    next: STOP_HINTS.restricted,
  },
  no_browser: {
    message: t(
      '浏览器没有运行，或重启后丢了页面。',
      'The browser is not running, or has restarted and lost the page.',
    ),
    next: t(
      '运行 xhs-skill doctor；每次调用浏览器前都要载入同一份设置。',
      'Run xhs-skill doctor, and load the same settings before every call of the browser.',
    ),
    exitCode: EXIT.noBrowser,
  },
};

function nextFor({
  code,
  repairable,
  unfold,
  needs_outline,
  reader,
  failures,
}: Diagnosis): Message {
  if (code !== 'page_changed') return CAUSES[code].next;
  if (unfold) {
    return t(
      `它可能只是被折叠了：点击定位器 ${unfold}，再重做这一步。`,
      `It may only be folded away: click the locator ${unfold}, then do the step again.`,
    );
  }
  if (!repairable) return GIVE_UP;
  if (!needs_outline && failures.length > 0) return CAUSES[code].next;
  const command = `xhs-skill page script ${reader ?? 'READER'} --outline`;
  return t(
    `用 ${command} 读取页面，再诊断那份读数。`,
    `Read the page with ${command}, then diagnose that reading.`,
  );
}

function failureLines({ entry, about, expected, candidates, needs_two_readings }: Failure): Line[] {
  const listed = (items: unknown[]) => items.map((item) => `    ${JSON.stringify(item)}`);
  const twoReadings = t(
    '  修复需要两份取值不同的读数。',
    '  Its repair needs two readings with different values.',
  );
  return [
    `${entry}: ${about}`,
    t('  预期：', '  Expected:'),
    ...listed(expected),
    ...(candidates.length > 0 ? [t('  候选：', '  Candidates:'), ...listed(candidates)] : []),
    ...(needs_two_readings ? [twoReadings] : []),
  ];
}

export function diagnosisOutcome(diagnosis: Diagnosis): Outcome {
  const { code, sign, failures } = diagnosis;
  const { message, exitCode = EXIT.refused } = CAUSES[code];
  const next = nextFor(diagnosis);
  return {
    json: { task: 'xhs_site_diagnose', ok: exitCode === EXIT.passed, ...diagnosis, message, next },
    lines: [
      concat(`${code}: `, message, sign ? ` (${sign})` : ''),
      ...failures.flatMap(failureLines),
      nextStep(next),
    ],
    exitCode,
  };
}
