import { setTimeout as sleep } from 'node:timers/promises';

const PATIENCE_MS = 60_000;

/** Resolves to the first truthy answer. It is patient, for a slow and busy machine. */
export async function until(ask) {
  const deadline = Date.now() + PATIENCE_MS;
  while (Date.now() < deadline) {
    const answer = await ask();
    if (answer) return answer;
    await sleep(50);
  }
  throw new Error(`Still not so after ${PATIENCE_MS / 1000} s: ${ask}`);
}
