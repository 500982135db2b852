import { writeSync } from 'node:fs';
import { isXhsError, systemCode, type XhsError } from '../../system/errors/error.ts';
import { usageErrors } from '../../system/errors/usage.ts';
import { concat, type Lang, localize, say, t } from '../../system/message.ts';
import { waitForPipe } from '../../system/read-file.ts';
import type { Line, Outcome } from './command.ts';

export interface Style {
  lang: Lang;
  json: boolean;
}

export const STDOUT = 1;
const STDERR = 2;

// Text from notes and pages must not steer the terminal. Line breaks, tabs and colours may pass.
// eslint-disable-next-line no-control-regex
const CONTROLS = /\u001B(?!\[[\d;]*m)|[\0-\b\v-\u001A\u001C-\u001F\u007F-\u009F\u202A-\u202E]/g;

/** Writes without setting up process.stdout, which costs a fast command a tenth of its time. */
function write(descriptor: typeof STDOUT | typeof STDERR, text: string): void {
  if (process.platform === 'win32') {
    // A Windows console shows Chinese properly only through the stream.
    (descriptor === STDOUT ? process.stdout : process.stderr).write(text);
    return;
  }
  let rest = Buffer.from(text);
  while (rest.length > 0) {
    try {
      rest = rest.subarray(writeSync(descriptor, rest));
    } catch (error) {
      if (systemCode(error) === 'EPIPE') return;
      if (systemCode(error) !== 'EAGAIN') throw error;
      waitForPipe();
    }
  }
}

function render(lines: Line[], lang: Lang): string {
  return lines.map((line) => `${say(line, lang).replace(CONTROLS, '\uFFFD')}\n`).join('');
}

export function printOutcome({ json, lines, warnings = [] }: Outcome, style: Style): void {
  if (json !== undefined && (style.json || lines === undefined)) {
    write(STDOUT, `${JSON.stringify(localize(json, style.lang), null, 2)}\n`);
  } else if (lines) {
    write(STDOUT, render(lines, style.lang));
  }
  write(STDERR, render(warnings, style.lang));
}

/** The message of an unforeseen error may quote a cookie, so only its kind and place are shown. */
function unforeseen(error: unknown): XhsError {
  if (!(error instanceof Error)) return usageErrors.INTERNAL('unknown');
  if (process.env.XHS_DEBUG) {
    const frames = error.stack?.split('\n').filter((line) => line.startsWith('    at ')) ?? [];
    write(STDERR, render(frames, 'en'));
  }
  return usageErrors.INTERNAL(systemCode(error) ?? error.name);
}

export function failureOutcome(thrown: unknown, style: Style): Outcome {
  const { code, words, exitCode } = isXhsError(thrown) ? thrown : unforeseen(thrown);
  if (style.json) return { json: { ok: false, error: { code, ...words } }, exitCode };
  return { warnings: [concat('✗ ', words.message), nextStep(words.hint)], exitCode };
}

/** The last line of what a person reads. */
export function nextStep(step: Line): Line {
  return concat(t('下一步：', 'Next: '), step);
}
