import type { Finding, Skipped } from '../finding.ts';
import { type FormCheck, type FormContext, MOST_PROBLEMS } from './check.ts';

export interface CheckOutcome {
  ok: boolean;
  value: unknown;
  /** It did not run. `ok` is then true only in that it does not stand in the note's way. */
  skipped?: true;
}

export interface FormResult {
  checks: Record<string, CheckOutcome>;
  /** The ids of the checks that failed. */
  failed: string[];
  findings: Finding[];
  skipped: Skipped[];
}

export function runChecks(checks: FormCheck[], context: FormContext): FormResult {
  const result: FormResult = { checks: {}, failed: [], findings: [], skipped: [] };
  for (const { id, skip, run } of checks) {
    const reason = skip?.(context);
    if (reason) {
      result.checks[id] = { ok: true, skipped: true, value: { required: false, skipped: true } };
      result.skipped.push({ id, reason });
      continue;
    }
    const { value, problems, failsToo = false } = run(context);
    const ok = !failsToo && problems.every(({ severity }) => severity === 'warning');
    result.checks[id] = { ok, value };
    if (!ok) result.failed.push(id);
    for (const { severity, ...problem } of problems.slice(0, MOST_PROBLEMS)) {
      result.findings.push({ id, severity: severity ?? 'error', ...problem });
    }
  }
  return result;
}
