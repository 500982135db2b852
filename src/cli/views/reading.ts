import type { Reading } from '../../site/reading.ts';

const LONGEST_TEXT = 1200;

/** A picture as a data URL would flood a chat. */
function brief(_key: string, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const longest = value.startsWith('data:') ? 30 : LONGEST_TEXT;
  return value.length > longest ? `${value.slice(0, longest)}…` : value;
}

export function readingLines({ url, account, toasts, values }: Reading): string[] {
  const entries = Object.entries({ url, account, toasts, ...values });
  return entries.map(([name, value]) => `${name}: ${JSON.stringify(value, brief)}`);
}
