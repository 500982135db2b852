// npm start [-- NOTE…]: checks the given notes, or else shows one that is refused and one that passes.
import { spawnSync } from 'node:child_process';
import { relative } from 'node:path';
import { EXAMPLE_NOTES } from '../src/gate/check-file.ts';
import { EXIT } from '../src/system/errors/error.ts';
import { localeLang, say, t } from '../src/system/message.ts';
import { skillPath } from '../src/system/paths.ts';

// npm runs this in the skill's folder, but a path was typed where npm was called.
const folder = process.env.INIT_CWD ?? process.cwd();
const words = process.argv.slice(2);

function check(...args: string[]): number {
  const program = [skillPath('bin', 'xhs-skill.mjs'), 'check', ...args];
  const { status } = spawnSync(process.execPath, program, { cwd: folder, stdio: 'inherit' });
  return status ?? EXIT.couldNotCheck;
}

function showExamples(): number {
  const failing = check(relative(folder, EXAMPLE_NOTES.failing), ...words);
  console.log();
  const passing = check(relative(folder, EXAMPLE_NOTES.passing), ...words);
  if (failing === EXIT.refused && passing === EXIT.passed) return EXIT.passed;
  const unexpected = t('示例的结果和预期不符。', 'The examples did not behave as they should.');
  console.error(say(unexpected, localeLang()));
  return EXIT.couldNotCheck;
}

const namesNoNote = /^( ?(--json|--lang[ =]\w+))*$/.test(words.join(' '));
process.exitCode = namesNoNote ? showExamples() : check(...words);
