import type { CheckedFile, UncheckedFile } from '../../gate/check-file.ts';
import type { Finding, Skipped } from '../../gate/finding.ts';
import { gravest } from '../../gate/review/score.ts';
import { allTexts } from '../../note/fields.ts';
import { EXIT } from '../../system/errors/error.ts';
import { concat, type Message, t } from '../../system/message.ts';
import { quoteForShell } from '../../system/shell.ts';
import type { Line, Outcome } from '../frame/command.ts';
import { flagOf } from '../frame/options.ts';
import { nextStep } from '../frame/print.ts';
import { type Paint, terminalPaint } from './colour.ts';
import { findingLines, oneLine } from './findings.ts';

type Result = CheckedFile | UncheckedFile;

/** The next command must be given these too, or it would judge another note. */
type SharedFlags = Partial<Record<'mode' | 'tagRegistry' | 'account', string>>;

/** Risk that stays under the limit, or that a person has approved, is only advice. */
function holdsBack({ ok, missing }: CheckedFile, { severity }: Finding): boolean {
  return (
    !ok && (severity === 'error' || (severity !== 'warning' && missing.includes('review_pass')))
  );
}

/** What must be mended comes first, from the top of the file down. */
function inReadingOrder(result: CheckedFile): Finding[] {
  const rank = (finding: Finding) => (holdsBack(result, finding) ? 0 : 1);
  return result.findings.toSorted(
    (one, other) =>
      rank(one) - rank(other) ||
      (one.line ?? 0) - (other.line ?? 0) ||
      (one.column ?? 0) - (other.column ?? 0),
  );
}

function verdict(result: CheckedFile): Message {
  const { ticket, riskScore } = result;
  const reason = oneLine(ticket?.reason ?? '');
  if (ticket?.state === 'approved') {
    return t(
      `已由人工复核放行（${ticket.id}）：${reason}`,
      `approved by a person (${ticket.id}): ${reason}`,
    );
  }
  if (ticket?.state === 'rejected') {
    return t(
      `人工复核未通过（${ticket.id}）：${reason}`,
      `rejected by a person (${ticket.id}): ${reason}`,
    );
  }
  if (ticket)
    return t(`需要人工复核（风险分 ${riskScore}）`, `needs a person's review (risk ${riskScore})`);
  if (result.ok) return t('通过', 'passes');
  const count = result.findings.filter((finding) => holdsBack(result, finding)).length;
  return t(`不能发布，有 ${count} 处要改`, `cannot go out: ${count} to mend`);
}

function skippedLines(skipped: Skipped[], paint: Paint): Line[] {
  const reasons = new Map(skipped.map(({ reason }) => [reason.en, reason]));
  const faint = (label: string, text: string) => paint('faint', `  - ${label}${oneLine(text)}`);
  return [...reasons.values()].map(({ zh, en }) => t(faint('跳过：', zh), faint('Skipped: ', en)));
}

function fileLines(result: Result, paint: Paint): Line[] {
  const name = oneLine(result.path);
  if ('error' in result) {
    const { message, hint } = result.error.words;
    const heading = concat(paint('red', `✗ ${name}  `), t('无法检查', 'could not be checked'));
    return [heading, concat('  ', message), concat('  → ', hint)];
  }
  const findings = findingLines(inReadingOrder(result), {
    texts: allTexts(result.note),
    holdsBack: (finding) => holdsBack(result, finding),
    paint,
  });
  const sign = result.ok ? paint('green', `✓ ${name}  `) : paint('red', `✗ ${name}  `);
  const spaced = findings.length > 0 ? ['', ...findings, ''] : [];
  return [concat(sign, verdict(result)), ...spaced, ...skippedLines(result.skipped, paint)];
}

function commandLine(words: string[], flags: SharedFlags): string {
  const given = Object.entries(flags).flatMap(([name, value]) =>
    value ? [flagOf(name), value] : [],
  );
  return ['xhs-skill', ...words, ...given].map((word) => quoteForShell(word)).join(' ');
}

function step(results: Result[], flags: SharedFlags): Message {
  const result = results.find((one) => 'error' in one || !one.ok) ?? results[0];
  if (!result || 'error' in result) {
    return t('按上面的提示处理后，再检查一次。', 'Deal with the error above, then check again.');
  }
  if (result.isExample && result.ok) {
    return t(
      '检查你自己的笔记：xhs-skill check 笔记文件',
      'Check a note of your own: xhs-skill check NOTE',
    );
  }
  if (result.ticket?.state === 'waiting') {
    const approve = commandLine(['queue', 'approve', result.ticket.id], { account: flags.account });
    const command = `${approve} --reason "…"`;
    return t(
      `改掉标 ✗ 的地方；如果作者本人看过、确认没有问题：${command}`,
      `Mend what is marked ✗. Or, if the creator has read it and stands by it: ${command}`,
    );
  }
  if (!result.ok)
    return t('改掉标 ✗ 的地方，再检查一次。', 'Mend what is marked ✗, then check again.');
  return concat(commandLine(['publish', 'begin', result.path], flags));
}

function fileJson(result: Result) {
  if ('error' in result) {
    const { code, words } = result.error;
    return { file: result.path, ok: false, error: { code, ...words } };
  }
  const { path: file, ok, decision, mode, riskScore, hash, ticket = null, missing } = result;
  return { file, ok, decision, mode, risk_score: riskScore, hash, ticket, missing };
}

/** For several notes the top level sums them up, and each finding says which file it is in. */
function checkJson(results: Result[]) {
  const task = 'xhs_check';
  const checked = results.filter((result) => 'note' in result);
  const [only] = checked;
  if (only && results.length === 1) {
    return { task, ...fileJson(only), findings: only.findings, skipped: only.skipped };
  }
  return {
    task,
    ok: results.every((result) => 'ok' in result && result.ok),
    decision: gravest(...results.map((result) => ('error' in result ? 'block' : result.decision))),
    notes: results.map(fileJson),
    findings: checked.flatMap(({ path, findings }) =>
      findings.map((one) => ({ file: path, ...one })),
    ),
    skipped: checked.flatMap(({ path, skipped }) => skipped.map((one) => ({ file: path, ...one }))),
  };
}

export function checkOutcome(results: Result[], flags: SharedFlags): Outcome {
  const paint = terminalPaint();
  const json = checkJson(results);
  const lines = results.flatMap((result) => [...fileLines(result, paint), '']);
  const verdictCode = json.ok ? EXIT.passed : EXIT.refused;
  return {
    json,
    lines: [...lines, nextStep(step(results, flags))],
    exitCode: results.some((result) => 'error' in result) ? EXIT.couldNotCheck : verdictCode,
  };
}
