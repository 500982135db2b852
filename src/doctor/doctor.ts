import { EXIT, isXhsError } from '../system/errors/error.ts';
import { examineAccount, examineLogin, examineRun } from './account.ts';
import { examineConfiguration, examineFolders, examinePool } from './files.ts';
import * as machine from './machine.ts';
import { type Examination, problem, type Subject } from './result.ts';

type Examine = (subject: Subject) => Examination | Promise<Examination>;

/** In the order in which they are best mended; the first problem gives the exit code. */
const EXAMINATIONS: Record<string, Examine> = {
  node: machine.examineNode,
  driver: machine.examineDriver,
  browser: machine.examineBrowser,
  packages: machine.examinePackages,
  ocr: machine.examineOcr,
  fonts: machine.examineFonts,
  folders: examineFolders,
  configuration: examineConfiguration,
  topic_pool: examinePool,
  account: examineAccount,
  open_run: examineRun,
  login: examineLogin,
};

async function attempt(examine: Examine, subject: Subject): Promise<Examination> {
  try {
    return await examine(subject);
  } catch (error) {
    if (!isXhsError(error)) throw error;
    return problem(error.words.message, error.words.hint, EXIT.couldNotCheck);
  }
}

export async function examineAll(subject: Subject) {
  const checks = [];
  let exitCode: number = EXIT.passed;
  for (const [id, examine] of Object.entries(EXAMINATIONS)) {
    const result = await attempt(examine, subject);
    if (result.status === 'problem') exitCode ||= result.exitCode;
    const fix = result.status === 'ok' ? null : result.fix;
    checks.push({
      id,
      ok: result.status === 'ok',
      status: result.status,
      message: result.message,
      fix,
    });
  }
  return { checks, exitCode };
}
