// Knows an unchanged file without reading it. Size and modification time can be copied onto other
// content; the change time cannot, since the system alone sets it.
import type { BigIntStats } from 'node:fs';
import { defineCache } from '../cache.ts';

const stamps = defineCache<{ stamp: string; sha256: string }>('media-stamps', 1);

/** FAT, exFAT and HFS+ count in steps of 10 ms or more, and some keep no true change time. */
const COARSE_STEP_NS = 10_000_000n;
/** A write within one tick of the system's clock would leave the stamp as it is. */
const SETTLE_MS = 100;

const keyOf = ({ dev, ino }: BigIntStats) => `${dev}-${ino}`;

export function stampOf(stats: BigIntStats): string {
  return `${keyOf(stats)}-${stats.size}-${stats.mtimeNs}-${stats.ctimeNs}`;
}

export function recallSha256(stats: BigIntStats): string | undefined {
  const known = stamps.read(keyOf(stats));
  return known?.stamp === stampOf(stats) ? known.sha256 : undefined;
}

/** `readFrom` is when the reading of the content began. */
export async function rememberSha256(stats: BigIntStats, sha256: string, readFrom: number) {
  const isFine = stats.ino !== 0n && stats.ctimeNs % COARSE_STEP_NS !== 0n;
  const isSettled = readFrom - Number(stats.ctimeMs) > SETTLE_MS;
  if (isFine && isSettled) await stamps.write(keyOf(stats), { stamp: stampOf(stats), sha256 });
}
