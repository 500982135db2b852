import { readFileSync } from 'node:fs';
import { judgeTexts } from '../../src/gate/review/review-texts.ts';
import type { Rulebook } from '../../src/gate/review/rulebook.ts';
import { skillPath } from '../../src/system/paths.ts';

export interface Pair {
  mistake: string;
  harmless: string;
}

const SEPARATOR = ' | ';

export function readPairs(): Pair[] {
  return readFileSync(skillPath('tools', 'review-accuracy', 'pairs.txt'), 'utf8')
    .split(/\r?\n/)
    .filter((line) => line.includes(SEPARATOR))
    .map((line) => {
      const [mistake = '', harmless = ''] = line.split(SEPARATOR);
      return { mistake, harmless };
    });
}

export function passes(text: string, rulebook: Rulebook): boolean {
  return judgeTexts([{ field: 'body', text }], rulebook).decision === 'pass';
}
