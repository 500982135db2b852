// Prints as it goes, and reads no faster than its output is taken.
import { pipeline } from 'node:stream/promises';
import type { BadLine, Scanned, ScannedNote } from '../../gate/scan-file.ts';
import { EXIT, systemCode } from '../../system/errors/error.ts';
import { concat, localize, type Message, say, t } from '../../system/message.ts';
import { terminalProgress } from '../../system/progress.ts';
import type { Line, Outcome } from '../frame/command.ts';
import { nextStep, printOutcome, type Style } from '../frame/print.ts';
import { type Paint, terminalPaint } from './colour.ts';
import { findingLines, oneLine } from './findings.ts';

type Tally = Record<'pass' | 'review' | 'block' | 'bad', number>;

const VERDICTS = {
  pass: t('通过', 'pass'),
  review: t('需复核', 'review'),
  block: t('拦截', 'block'),
};

function notChecked({ line, error }: BadLine): Message {
  return concat(
    t(`第 ${line} 行没有检查：`, `Line ${line} was not checked. `),
    error.words.message,
  );
}

function badLine(bad: BadLine): Line {
  return concat('✗ ', notChecked(bad), t('', ' '), bad.error.words.hint);
}

function lineJson(scanned: Scanned) {
  if ('error' in scanned) {
    const { code, words } = scanned.error;
    const error = { code, message: notChecked(scanned), hint: words.hint };
    return { line: scanned.line, ok: false, error };
  }
  const { id, decision, findings, riskScore } = scanned;
  return { id, decision, risk_score: riskScore, findings };
}

/** A note that passes prints nothing. */
function noteLines({ id, line, decision, findings, texts }: ScannedNote, paint: Paint): Line[] {
  if (decision === 'pass') return [];
  const name = paint('red', `✗ ${oneLine(String(id))}  `);
  return [
    concat(name, VERDICTS[decision], t(`（第 ${line} 行）`, ` (line ${line})`)),
    ...findingLines(findings, { texts, holdsBack: () => true, paint }),
    '',
  ];
}

function summary({ pass, review, block, bad }: Tally): Line[] {
  const notes = pass + review + block;
  const counts = t(
    `共 ${notes} 篇：通过 ${pass}，需复核 ${review}，拦截 ${block}。`,
    `${notes} notes: ${pass} pass, ${review} to review, ${block} blocked.`,
  );
  const unread = bad > 0 ? t(`另有 ${bad} 行没有检查。`, ` Lines not checked: ${bad}.`) : '';
  const step =
    review + block + bad > 0
      ? t('改掉标 ✗ 的地方，再筛查一次。', 'Mend what is marked ✗, then scan again.')
      : t(
          '发布前用 xhs-skill check 做完整检查。',
          'Before a note goes out, run xhs-skill check on it.',
        );
  return [concat(counts, unread), nextStep(step)];
}

function exitCodeOf({ review, block, bad }: Tally): number {
  if (bad > 0) return EXIT.couldNotCheck;
  return review + block > 0 ? EXIT.refused : EXIT.passed;
}

export async function printScan(batches: AsyncIterable<Scanned[]>, style: Style): Promise<Outcome> {
  const tally: Tally = { pass: 0, review: 0, block: 0, bad: 0 };
  const [progress, paint] = [terminalProgress(), terminalPaint()];

  function linesOf(scanned: Scanned): Line[] {
    if (style.json) return [JSON.stringify(localize(lineJson(scanned), style.lang))];
    return 'error' in scanned ? [] : noteLines(scanned, paint);
  }

  async function* output() {
    for await (const batch of batches) {
      for (const scanned of batch) tally['error' in scanned ? 'bad' : scanned.decision]++;
      const text = batch
        .flatMap(linesOf)
        .map((line) => `${say(line, style.lang)}\n`)
        .join('');
      const warnings = batch.filter((scanned) => 'error' in scanned).map(badLine);
      // The progress line would run into whatever else reaches the terminal.
      if (warnings.length > 0 || (text !== '' && process.stdout.isTTY)) progress.clear();
      if (text !== '') yield text;
      printOutcome({ warnings }, style);
      const done = tally.pass + tally.review + tally.block;
      progress.show(say(t(`已筛查 ${done} 篇…`, `Scanned ${done} notes…`), style.lang));
    }
  }

  try {
    await pipeline(output, process.stdout, { end: false });
  } catch (error) {
    if (systemCode(error) !== 'EPIPE') throw error;
    // The reader has left, as `head` does. That needs no words, but the rest was not checked.
    return { exitCode: EXIT.couldNotCheck };
  } finally {
    progress.clear();
  }
  return { lines: style.json ? [] : summary(tally), exitCode: exitCodeOf(tally) };
}
