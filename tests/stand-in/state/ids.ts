import { createHash, randomBytes } from 'node:crypto';

/** Hexadecimal, and as long as the site's ids unless told otherwise. */
export const randomId = (length = 24) => randomBytes(length / 2).toString('hex');

export const sha256 = (content) => createHash('sha256').update(content).digest('hex');
