import { STAGE_WORDS } from '../../account/stage-words.ts';
import type { Finding } from '../../gate/finding.ts';
import type { Report } from '../../publish/report.ts';
import { EXIT } from '../../system/errors/error.ts';
import { concat, t } from '../../system/message.ts';
import type { Line, Outcome } from '../frame/command.ts';
import { nextStep } from '../frame/print.ts';
import { terminalPaint } from './colour.ts';
import { findingLines, oneLine } from './findings.ts';

/** An attempt whose proof is still owed was not refused: it could not be checked yet. */
function exitCodeOf({ ok, stage, failed_stage: failedStage }: Report): number {
  if (ok) return EXIT.passed;
  return failedStage === 'postcheck' && stage === 'unknown' ? EXIT.couldNotCheck : EXIT.refused;
}

function headline(report: Report): Line {
  const { ok, run_id: id, stage, dry_run: isDry, failed_stage: failedStage } = report;
  if (stage === null)
    return ok ? t('还没有发布过。', 'No run yet.') : t('✗ 未能开始。', '✗ Nothing was begun.');
  const isWaiting = failedStage === 'postcheck' && stage === 'unknown';
  const sign = isWaiting ? '… ' : `${ok ? '✓' : '✗'} `;
  const dry = isDry ? t('（演练）', ' (dry run)') : '';
  const refused = ok || isWaiting ? '' : t(`；未通过 ${failedStage}`, `; failed at ${failedStage}`);
  return concat(sign, t(`发布 ${id}：`, `Run ${id}: `), STAGE_WORDS[stage], dry, refused);
}

function placeLines({
  open,
  by,
  folder,
  preview,
  result_url: url,
  artifacts,
  site_says: says,
}: Report) {
  const skipped = preview?.picture_skipped;
  const lines: (Line | false | null | undefined)[] = [
    open && by === 'agent' && `RUN = ${folder}`,
    preview && concat(t('预览页面：', 'Preview page: '), preview.page),
    preview?.picture && concat(t('预览图片：', 'Preview picture: '), preview.picture),
    skipped &&
      concat(
        t('没有预览图片，请发送页面。', 'There is no preview picture, so send the page. '),
        skipped,
      ),
    says && concat(t('网站原话：', 'The site says: '), oneLine(says)),
    url && concat(t('链接：', 'Link: '), url),
    artifacts.error_screenshot && concat(t('截图：', 'Screenshot: '), artifacts.error_screenshot),
  ];
  return lines.filter((line): line is Line => Boolean(line));
}

export function publishOutcome(report: Report): Outcome {
  const holdsBack = ({ severity }: Finding) => !report.ok && severity !== 'warning';
  const paint = terminalPaint();
  // A lone fix is the next step, and is not said twice.
  const findings = report.findings.flatMap((finding) =>
    finding.fix === report.next
      ? [concat('  ', finding.message)]
      : findingLines([finding], { texts: [], holdsBack, paint }),
  );
  return {
    json: report,
    lines: [headline(report), ...findings, ...placeLines(report), nextStep(report.next)],
    exitCode: exitCodeOf(report),
  };
}
