// npm run bench:review [-- --development]: the figures of docs/accuracy.md. Exit 1 if a target is
// missed. While working on the rules pass --development, which leaves the held-out rows unseen.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { loadRulebook } from '../../src/gate/review/rulebook.ts';
import { skillPath } from '../../src/system/paths.ts';
import { type Part, type Row, scanRows, tally } from './measure.ts';
import { passes, readPairs } from './pairs.ts';

const DATA = skillPath('..', 'shared', 'data', 'review');
const MOST_FLAGGED = 2;
const MOST_BLOCKED = 0.5;
const LEAST_CAUGHT = { development: 65, 'held out': 55, all: 65 };

interface Target {
  atLeast?: number;
  atMost?: number;
}

function report(name: string, count: number, total: number, target: Target = {}): void {
  const { atLeast = 0, atMost = 100 } = target;
  const percent = (100 * count) / total;
  const isMet = percent >= atLeast && percent <= atMost;
  const columns = [
    name.padEnd(30),
    `${count}/${total}`.padStart(10),
    `${percent.toFixed(1)}%`.padStart(7),
  ];
  if (target.atLeast !== undefined) columns.push(`at least ${atLeast}%`);
  if (target.atMost !== undefined) columns.push(`at most ${atMost}%`);
  if (!isMet) {
    columns.push('MISSED');
    process.exitCode = 1;
  }
  console.log(`  ${columns.join('  ')}`);
}

function reportPart(part: Part, ordinary: Row[], violations: Row[]): void {
  console.log(`\n${part}`);
  const published = tally(ordinary, part);
  report('ordinary notes not passed', published.flagged, published.notes, { atMost: MOST_FLAGGED });
  report('ordinary notes blocked', published.blocked, published.notes, { atMost: MOST_BLOCKED });
  const caught = tally(violations, part);
  report('violations caught', caught.flagged, caught.notes, { atLeast: LEAST_CAUGHT[part] });
  for (const label of new Set(violations.map((row) => row.label))) {
    const { flagged, notes } = tally(
      violations.filter((row) => row.label === label),
      part,
    );
    report(`  ${label}`, flagged, notes);
  }
}

const { values } = parseArgs({ options: { development: { type: 'boolean' } } });

const rulebook = await loadRulebook();
const pairs = readPairs();
const right = pairs.filter(
  (pair) => !passes(pair.mistake, rulebook) && passes(pair.harmless, rulebook),
);
console.log('our own pairs');
report('both sentences judged right', right.length, pairs.length, { atLeast: 100 });

if (existsSync(DATA)) {
  const ordinary = await scanRows(join(DATA, 'ordinary-notes.jsonl'));
  const violations = await scanRows(join(DATA, 'violations.jsonl'));
  const parts: Part[] = values.development ? ['development'] : ['development', 'held out', 'all'];
  for (const part of parts) reportPart(part, ordinary, violations);
} else {
  console.log('\nThe figures on real notes are skipped: ../shared/data/review is absent.');
}
