import type { BenchCase } from '../case.ts';

// An agent runs this before every action, so it is held to the pace of a publication's stages.
export const cases: BenchCase[] = [
  { name: 'page find', maxStarts: 3, prepare: () => ({ args: ['page', 'find', 'title'] }) },
];
