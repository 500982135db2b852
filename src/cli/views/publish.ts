import type { Stage } from '../../account/run.ts';
import { STAGE_WORDS } from '../../account/stage-words.ts';
import type { Finding } from '../../gate/finding.ts';
import type { Report } from '../../publish/report.ts';
import { EXIT } from '../../system/errors/error.ts';
import { concat, t } from '../../system/message.ts';
import type { Line, Outcome } from '../frame/command.ts';
import { nextStep } from '../frame/print.ts';
import { terminalPaint } from './colour.ts';
import { findingLines, oneLine } from './findings.ts';

/** `status` passes whatever it reports, but a tick beside these would read as success. */
const OUTCOME_SIGNS: Partial<Record<Stage, string>> = {
  unknown: '…',
  rejected: '✗',
  mismatch: '✗',
  not_sent: '✗',
};

/** An attempt whose proof is still owed was not refused: it could not be checked yet. */
function owesProof({ stage, failed_stage: failedStage }: Report): boolean {
  return failedStage === 'postcheck' && stage === 'unknown';
}

function exitCodeOf(report: Report): number {
  if (report.ok) return EXIT.passed;
  return owesProof(report) ? EXIT.couldNotCheck : EXIT.refused;
}

function headline(report: Report): Line {
  const { ok, stage } = report;
  if (stage === null) {
    return ok ? t('还没有发布过。', 'No run yet.') : t('✗ 没有通过。', '✗ Refused.');
  }
  const title = oneLine(report.title ?? '');
  const dry = report.dry_run ? t('，演练', ', dry run') : '';
  const run = concat(
    t(`《${title}》：`, `"${title}": `),
    STAGE_WORDS[stage],
    // The reference names the stages in English.
    t(` ${stage}`, ''),
    dry,
    ` (${report.run_id})`,
  );
  if (ok) return concat(OUTCOME_SIGNS[stage] ?? '✓', ' ', run);
  return concat(owesProof(report) ? '… ' : t('✗ 没有通过。', '✗ Refused. '), run);
}

function detailLines(report: Report): Line[] {
  const { by, stage, folder, preview, site_says: says, result_url: url } = report;
  const screenshot = report.artifacts.error_screenshot;
  const hasStepsLeft = by === 'agent' && stage !== 'aborted' && stage !== 'published';
  const noPicture = t(
    '没有预览图片，请发送页面。',
    'There is no preview picture, so send the page. ',
  );
  const lines = [
    hasStepsLeft && `RUN = ${folder}`,
    preview && concat(t('预览页面：', 'Preview page: '), preview.page),
    preview?.picture && concat(t('预览图片：', 'Preview picture: '), preview.picture),
    preview?.picture_skipped && concat(noPicture, preview.picture_skipped),
    says && concat(t('网站原话：', 'The site says: '), oneLine(says)),
    url && stage !== 'unknown' && concat(t('链接：', 'Link: '), url),
    screenshot && concat(t('截图：', 'Screenshot: '), screenshot),
  ];
  return lines.filter((line): line is Line => Boolean(line));
}

export function publishOutcome(report: Report): Outcome {
  const holdsBack = ({ severity }: Finding) => !report.ok && severity !== 'warning';
  const paint = terminalPaint();
  // A lone fix is the next step, and is not said twice.
  const findings = report.findings.flatMap((finding) =>
    finding.fix.en === report.next.en
      ? [concat('  ', finding.message)]
      : findingLines([finding], { texts: [], holdsBack, paint }),
  );
  return {
    json: report,
    lines: [headline(report), ...findings, ...detailLines(report), nextStep(report.next)],
    exitCode: exitCodeOf(report),
  };
}
