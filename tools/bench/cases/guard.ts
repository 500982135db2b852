import type { BenchCase } from '../case.ts';

const command = '. data/xhs-env.sh && agent-browser-stealth snapshot -i';

export const cases: BenchCase[] = [
  {
    name: 'guard, an ordinary call',
    maxStarts: 1.6,
    prepare: () => ({
      args: ['guard'],
      input: JSON.stringify({ tool_name: 'Bash', tool_input: { command } }),
    }),
  },
];
