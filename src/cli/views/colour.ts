import { fstatSync } from 'node:fs';
import { STDOUT } from '../frame/print.ts';

const CODES = { red: '1;31', yellow: '1;33', green: '1;32', faint: '2' };

export type Colour = keyof typeof CODES;
export type Paint = (colour: Colour, text: string) => string;

export function wantsColour(env = process.env): boolean {
  if (env.NO_COLOR || env.FORCE_COLOR === '0') return false;
  if (env.FORCE_COLOR) return true;
  // Asking process.stdout would set the stream up, which a quick command cannot afford.
  const isTerminal =
    process.platform === 'win32' ? process.stdout.isTTY : fstatSync(STDOUT).isCharacterDevice();
  return isTerminal && env.TERM !== 'dumb';
}

/** Colour only ever repeats what the text says, since a pipe gets none. */
export function terminalPaint(): Paint {
  return wantsColour()
    ? (colour, text) => `\u001B[${CODES[colour]}m${text}\u001B[0m`
    : (_, text) => text;
}
