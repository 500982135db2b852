// npm run bench [-- WORD…]: whole-process times as multiples of an empty Node start.
import { readdirSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { BenchCase } from './case.ts';
import { measure, type Measurement } from './measure.ts';
import { createScratch } from './scratch.ts';

const DEFAULT_RUNS = 15;
const results = new Map<string, Measurement>();

async function chosenCases(words: string[]): Promise<BenchCase[]> {
  const chosen: BenchCase[] = [];
  for (const file of readdirSync(join(import.meta.dirname, 'cases')).sort()) {
    const { cases = [] }: { cases?: BenchCase[] } = await import(`./cases/${file}`);
    const isAsked = ({ name }: BenchCase) => words.some((word) => `${file} ${name}`.includes(word));
    chosen.push(...(words.length > 0 ? cases.filter(isAsked) : cases));
  }
  return chosen;
}

function against(figure: string, target: string, isMet: boolean): string {
  return `${figure} (${target}${isMet ? '' : ': MISSED'})`;
}

function atMost(value: number, digits: number, unit: string, limit?: number): string {
  const figure = `${value.toFixed(digits)}${unit}`;
  return limit === undefined ? figure : against(figure, `at most ${limit}`, value <= limit);
}

function describe(benchCase: BenchCase, result: Measurement): string {
  const { maxStarts, maxMegabytes, rate, growth } = benchCase;
  const figures = [
    atMost(result.milliseconds / result.emptyStartMilliseconds, 2, ' starts', maxStarts),
    `${result.milliseconds.toFixed(0)} ms / ${result.emptyStartMilliseconds.toFixed(0)} ms`,
    atMost(result.megabytes, 0, ' MB', maxMegabytes),
  ];
  if (rate) {
    const perSecond = Math.round((rate.items * 1000) / result.milliseconds);
    figures.push(against(`${perSecond}/s`, `at least ${rate.atLeast}`, perSecond >= rate.atLeast));
  }
  const smaller = growth && results.get(growth.over);
  if (smaller) {
    const times = result.milliseconds / smaller.milliseconds;
    figures.push(atMost(times, 1, ` times "${growth.over}"`, growth.atMost));
  }
  return figures.join(', ');
}

async function run(benchCase: BenchCase): Promise<string> {
  const scratch = createScratch();
  try {
    const invocation = await benchCase.prepare(scratch);
    if (typeof invocation === 'string') return `skipped: ${invocation}`;
    const result = await measure(invocation, scratch, benchCase.runs ?? DEFAULT_RUNS);
    results.set(benchCase.name, result);
    return describe(benchCase, result);
  } finally {
    rmSync(scratch.folder, { recursive: true, force: true });
  }
}

const cases = await chosenCases(process.argv.slice(2));
const width = Math.max(...cases.map(({ name }) => name.length));
console.log(`Node ${process.version}, ${process.platform}, ${availableParallelism()} cores`);
console.log('Medians. One start is `node empty.mjs`, timed between the runs of each case.\n');
for (const benchCase of cases) {
  console.log(`${benchCase.name.padEnd(width)}  ${await run(benchCase)}`);
}
