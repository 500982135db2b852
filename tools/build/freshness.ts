import { statSync } from 'node:fs';

export function isUpToDate(output: string, inputs: string[]): boolean {
  const builtAt = statSync(output, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return inputs.every((input) => statSync(input).mtimeMs < builtAt);
}
