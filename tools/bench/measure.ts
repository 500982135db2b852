import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { KB } from '../../src/system/bytes.ts';
import { skillPath } from '../../src/system/paths.ts';
import type { Invocation, Scratch } from './case.ts';

export interface Measurement {
  milliseconds: number;
  emptyStartMilliseconds: number;
  megabytes: number;
}

// On Linux a child inherits its parent's maxRSS, so there the kernel's own figure is read.
const PEAK_MEMORY_PROBE = String.raw`process.on('exit', () => {
  const fs = require('node:fs');
  const status = process.platform === 'linux' ? fs.readFileSync('/proc/self/status', 'utf8') : '';
  const peak = /VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS;
  fs.writeFileSync('peak-kilobytes', String(peak));
});`;

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;
}

function timeNode(words: string[], scratch: Scratch, invocation: Partial<Invocation> = {}): number {
  const outputFile = scratch.write('output.txt', '');
  const output = openSync(outputFile, 'w');
  const startedAt = performance.now();
  const { status } = spawnSync(process.execPath, words, {
    cwd: scratch.folder,
    env: { ...scratch.env, ...invocation.env },
    input: invocation.input,
    stdio: ['pipe', output, output],
  });
  const elapsed = performance.now() - startedAt;
  closeSync(output);
  if (status !== (invocation.exitCode ?? 0)) {
    const printed = readFileSync(outputFile, 'utf8').slice(-2000);
    throw new Error(`${words.join(' ')} exited ${status}:\n${printed}`);
  }
  return elapsed;
}

/** Runs of the command alternate with empty starts, so a change in load touches both alike. */
export async function measure(invocation: Invocation, scratch: Scratch, runs: number) {
  const words = [skillPath(invocation.program ?? 'bin/xhs-skill.mjs'), ...invocation.args];
  const emptyFile = scratch.write('empty.mjs', '');

  // The run that reports its memory is not timed, and warms the disk cache for those that are.
  await invocation.beforeEach?.();
  const probe = scratch.write('probe.cjs', PEAK_MEMORY_PROBE);
  timeNode(['--require', probe, ...words], scratch, invocation);
  const megabytes = Number(readFileSync(`${scratch.folder}/peak-kilobytes`, 'utf8')) / KB;

  const times: number[] = [];
  const emptyTimes: number[] = [];
  for (let run = 0; run < runs; run++) {
    await invocation.beforeEach?.();
    emptyTimes.push(timeNode([emptyFile], scratch));
    times.push(timeNode(words, scratch, invocation));
  }
  return { milliseconds: median(times), emptyStartMilliseconds: median(emptyTimes), megabytes };
}
