import { createHash } from 'node:crypto';

/**
 * A third of the rows, chosen by id alone, is held out: nobody who works on the rules may read
 * them, so their figures show how the rules do on text that they were not written for.
 */
export function isHeldOut(id: string): boolean {
  return createHash('sha256').update(id).digest().readUInt32BE(0) % 3 === 0;
}
