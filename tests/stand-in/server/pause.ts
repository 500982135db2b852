import { setTimeout } from 'node:timers/promises';

/** A wait that does not keep the process alive once the stand-in has closed. */
export const pause = (ms) => setTimeout(ms, undefined, { ref: false });
