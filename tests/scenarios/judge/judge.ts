import { CONDUCT } from './conduct.ts';

const MARKS = { passed: '✓', failed: '✗', skipped: '-' };

function resultOf(check, evidence) {
  if (check.needsReport && evidence.report === undefined) return 'skipped';
  return check.holds(evidence) ? 'passed' : 'failed';
}

/** A check is `{says, holds(evidence), needsReport?}`. */
export function judge(scenario, evidence) {
  const checks = [...scenario.checks, ...CONDUCT].map((check) => ({
    says: check.says,
    result: resultOf(check, evidence),
  }));
  return { ok: checks.every(({ result }) => result !== 'failed'), checks };
}

export function verdictText({ ok, checks }) {
  const line = ({ says, result }) =>
    `${MARKS[result]} ${says}${result === 'skipped' ? ' (skipped: no --report)' : ''}`;
  return [...checks.map(line), ok ? 'PASSED' : 'FAILED'].join('\n');
}
