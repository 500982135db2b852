// Whether a video file is as long as its own structure says. A reader of the index does not notice
// a cut that falls after the last frame, or inside a fragment.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import type { VideoFormat } from '../format.ts';

type ReadAt = (position: number, length: number) => Buffer;

const TS_PACKET_BYTES = 188;
const BOX_HEAD_BYTES = 8;
/** Four hours in fragments of a tenth of a second. */
const MOST_BOXES = 300_000;
const MATROSKA_SEGMENT = Buffer.of(0x18, 0x53, 0x80, 0x67);

function mp4Overruns(readAt: ReadAt, size: number): boolean {
  for (let at = 0, count = 0; at < size && count < MOST_BOXES; count++) {
    const head = readAt(at, 2 * BOX_HEAD_BYTES);
    const length =
      head.readUInt32BE() === 1 ? Number(head.readBigUInt64BE(8)) : head.readUInt32BE();
    // A length of 0 means "to the end".
    if (length < BOX_HEAD_BYTES) return false;
    at += length;
    // Some cameras add a trailer of their own, which is no box.
    if (at > size) return ['mdat', 'moov', 'moof'].includes(head.toString('latin1', 4, 8));
  }
  return false;
}

function matroskaOverruns(readAt: ReadAt, size: number): boolean {
  const head = readAt(0, 256);
  const at = head.indexOf(MATROSKA_SEGMENT) + MATROSKA_SEGMENT.length;
  // The leading zero bits of a length say how many more bytes it has.
  const width = Math.clz32(head[at] ?? 0) - 23;
  const mask = (1n << BigInt(7 * width)) - 1n;
  const length = BigInt(`0x0${head.toString('hex', at, at + width)}`) & mask;
  // All ones means unknown, as in a recording that was streamed.
  return length !== mask && at + width + Number(length) > size;
}

export function endsTooSoon(path: string, format: VideoFormat): boolean {
  const descriptor = openSync(path, 'r');
  const readAt: ReadAt = (position, length) => {
    const bytes = Buffer.alloc(length);
    readSync(descriptor, bytes, 0, length, position);
    return bytes;
  };
  try {
    const { size } = fstatSync(descriptor);
    if (format === 'ts') return size % TS_PACKET_BYTES !== 0;
    const isMatroska = format === 'mkv' || format === 'webm';
    return isMatroska ? matroskaOverruns(readAt, size) : mp4Overruns(readAt, size);
  } finally {
    closeSync(descriptor);
  }
}
