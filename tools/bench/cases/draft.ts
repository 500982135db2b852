import { readFileSync } from 'node:fs';
import { skillPath } from '../../../src/system/paths.ts';
import { installExtra } from '../../install-extra.ts';
import type { BenchCase } from '../case.ts';

/** The example's cover, and its sections in turn on eight full cards. */
function nineCards(): string {
  const example = readFileSync(skillPath('examples', 'cards.md'), 'utf8');
  const [opening = '', ...sections] = example.split(/^(?=## )/m);
  const pages = Array.from({ length: 8 }, (_, at) => sections[at % sections.length]);
  return opening + pages.join('\n---\n');
}

export const cases: BenchCase[] = [
  {
    name: 'cards, nine',
    runs: 7,
    maxStarts: 40,
    maxMegabytes: 500,
    prepare(scratch) {
      scratch.env.XHS_EXTRAS_DIR = installExtra('fonts');
      const args = ['cards', scratch.write('cards.md', nineCards()), '--out', 'cards', '--json'];
      const { cards } = JSON.parse(scratch.cli(args));
      if (cards.length !== 9) throw new Error(`The text gave ${cards.length} cards, not nine`);
      return { args };
    },
  },
];
