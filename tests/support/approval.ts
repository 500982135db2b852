import { readFileSync } from 'node:fs';

/** Reads the code off a preview page, as the creator does. A dry run's preview has none. */
export function approvalCode(pagePath) {
  return /<strong id="approval-code">([^<]+)</.exec(readFileSync(pagePath, 'utf8'))?.[1];
}
