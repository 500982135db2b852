import { basename, dirname } from 'node:path';
import type { Cards } from '../../draft/cards/make-cards.ts';
import { EXIT } from '../../system/errors/error.ts';
import { t } from '../../system/message.ts';
import type { Line, Outcome } from '../frame/command.ts';
import { nextStep } from '../frame/print.ts';
import { terminalPaint } from './colour.ts';
import { findingLines } from './findings.ts';

function verdict({ drawn }: Cards): Line[] {
  if (!drawn)
    return [
      t('✗ 文字没有通过检查，没有画卡片。', '✗ The text did not pass, so no card was drawn.'),
    ];
  const { files, removed, theme, font } = drawn;
  const [first = '', last = first] = [files[0], files.at(-1)];
  const names = first === last ? basename(first) : `${basename(first)} … ${basename(last)}`;
  const count = files.length === 1 ? '1 card' : `${files.length} cards`;
  const folder = dirname(first);
  const drew = t(
    `✓ ${files.length} 张卡片（${theme}，${font}）在 ${folder}：${names}`,
    `✓ ${count} (${theme}, ${font}) in ${folder}: ${names}`,
  );
  const cleared = t(
    `  删掉了上次多出的 ${removed.length} 张。`,
    `  Removed ${removed.length} left over from the last run.`,
  );
  return removed.length > 0 ? [drew, cleared] : [drew];
}

function step({ drawn, findings }: Cards) {
  if (!drawn) return t('改掉标 ✗ 的地方，再画一次。', 'Mend what is marked ✗, then draw again.');
  return findings.some(({ severity }) => severity === 'warning')
    ? t('先处理标 ! 的地方，再画一次。', 'See to what is marked !, then draw again.')
    : t(
        '逐张看一遍，按顺序列进笔记的 media，再运行 xhs-skill check',
        "Look at each, list them in order under the note's media, then run xhs-skill check",
      );
}

export function cardsOutcome(cards: Cards): Outcome {
  const { decision, findings, fields, drawn } = cards;
  const next = step(cards);
  const shown = findingLines(findings, {
    texts: fields,
    holdsBack: ({ severity }) => !drawn && severity !== 'warning',
    paint: terminalPaint(),
  });
  return {
    json: {
      task: 'xhs_cards',
      ok: drawn !== undefined,
      decision,
      cards: drawn?.files ?? [],
      removed: drawn?.removed ?? [],
      theme: drawn?.theme ?? null,
      font: drawn?.font ?? null,
      missing_glyphs: drawn?.missingGlyphs ?? [],
      findings,
      next,
    },
    lines: [...verdict(cards), ...shown, nextStep(next)],
    exitCode: drawn ? EXIT.passed : EXIT.refused,
  };
}
