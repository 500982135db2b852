// The way in. For an unchanged file it reads its first bytes and two small cache entries, and loads
// no decoder.
import { type BigIntStats, closeSync, openSync, readSync, statSync } from 'node:fs';
import { GB, MB } from '../../system/bytes.ts';
import { systemCode } from '../../system/errors/error.ts';
import { readBytes } from '../../system/read-file.ts';
import { defineCache } from '../cache.ts';
import { type Format, formatOf, HEAD_BYTES } from '../format.ts';
import { mapTwoAtATime } from '../two-at-a-time.ts';
import { type ImageFacts, type MediaFacts, unreadable, type VideoFacts } from './facts.ts';
import { recallSha256, rememberSha256, stampOf } from './stamp.ts';

/** A larger file is `too_large` at once, with only its first bytes read. */
interface ByteLimits {
  image: number;
  video: number;
}

const SITE_LIMITS: ByteLimits = { image: 32 * MB, video: 20 * GB };

// Only sound files are kept: a failure may have been the machine's, such as too little memory.
const factsByContent = defineCache<ImageFacts | VideoFacts>('media-facts', 1);

function readHead(path: string): Buffer {
  const head = Buffer.alloc(HEAD_BYTES);
  const descriptor = openSync(path, 'r');
  try {
    return head.subarray(0, readSync(descriptor, head));
  } finally {
    closeSync(descriptor);
  }
}

async function inspect(path: string, format: Format, bytes: number): Promise<MediaFacts> {
  const { sha256Of, sha256OfFile } = await import('./sha256.ts');
  const remembering = async (sha256: string, look: () => Promise<MediaFacts>) => {
    const known = factsByContent.read(sha256);
    if (known) return known;
    const facts = await look();
    if ('sha256' in facts) await factsByContent.write(sha256, facts);
    return facts;
  };
  if (format.kind === 'image') {
    const content = readBytes(path, Infinity);
    const sha256 = sha256Of(content);
    const { inspectPicture } = await import('./picture.ts');
    return remembering(sha256, () => inspectPicture(content, format.name, sha256));
  }
  // A video's index is read first, so that a broken one is refused before gigabytes are hashed.
  const { inspectVideo } = await import('./video.ts');
  const video = await inspectVideo(path, format.name);
  if (video.kind !== 'video') return video;
  const sha256 = sha256OfFile(path, bytes);
  return remembering(sha256, async () => ({ ...video, bytes, sha256 }));
}

async function recallOrInspect(path: string, format: Format, stats: BigIntStats) {
  const sha256 = recallSha256(stats);
  const known = sha256 && factsByContent.read(sha256);
  if (known) return known;

  const readFrom = Date.now();
  const facts = await inspect(path, format, Number(stats.size));
  if (stampOf(statSync(path, { bigint: true })) !== stampOf(stats)) {
    return { kind: 'unchecked', problem: 'still_changing', format: format.name } as const;
  }
  if ('sha256' in facts) await rememberSha256(stats, facts.sha256, readFrom);
  return facts;
}

/** What the file holds, judged by its content. A bad or missing file is an answer, not an error. */
export async function mediaFacts(path: string, limits = SITE_LIMITS): Promise<MediaFacts> {
  let stats: BigIntStats;
  let head: Buffer;
  try {
    stats = statSync(path, { bigint: true });
    if (!stats.isFile()) return unreadable('not_a_file');
    head = readHead(path);
  } catch (error) {
    const isDenied = ['EACCES', 'EPERM', 'EBUSY', 'EIO'].includes(systemCode(error) ?? '');
    return unreadable(isDenied ? 'no_access' : 'missing');
  }
  const format = formatOf(head);
  if (!format) return unreadable(head.length === 0 ? 'empty' : 'not_media');
  const size = { bytes: Number(stats.size), limit: limits[format.kind] };
  if (size.bytes > size.limit) return { ...unreadable('too_large', format.name), size };
  return recallOrInspect(path, format, stats);
}

/** The facts of each path, in order, worked out on two cores. */
export function allMediaFacts(paths: string[], limits = SITE_LIMITS): Promise<MediaFacts[]> {
  const started = new Map<string, Promise<MediaFacts>>();
  return mapTwoAtATime(paths, (path) => {
    const facts = started.get(path) ?? mediaFacts(path, limits);
    started.set(path, facts);
    return facts;
  });
}
