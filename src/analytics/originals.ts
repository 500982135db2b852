// An export may not be had again: the site keeps half a year, and its figures move on.
import { statSync } from 'node:fs';
import { exportErrors } from '../system/errors/analytics.ts';

/** By identity, so that a link or another letter case is no way round it. */
function fileId(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}

export function refuseToOverwrite(output: string, inputs: string[]): void {
  const id = fileId(output);
  if (id && inputs.some((input) => fileId(input) === id)) {
    throw exportErrors.EXPORT_WOULD_OVERWRITE(output);
  }
}
