import type { Message } from '../system/message.ts';

/** A `warning` limits what can be done. A `problem` stops the work, and sets the exit code. */
export type Examination =
  | { status: 'ok'; message: Message | string }
  | { status: 'warning'; message: Message; fix: Message | string }
  | { status: 'problem'; message: Message; fix: Message | string; exitCode: number };

export interface Subject {
  account: string;
  now: number;
}

export const fine = (message: Message | string): Examination => ({ status: 'ok', message });

export function warning(message: Message, fix: Message | string): Examination {
  return { status: 'warning', message, fix };
}

export function problem(message: Message, fix: Message | string, exitCode: number): Examination {
  return { status: 'problem', message, fix, exitCode };
}
