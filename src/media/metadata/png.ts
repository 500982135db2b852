import { crc32, inflateSync } from 'node:zlib';
import { MB } from '../../system/bytes.ts';

export interface Chunk {
  type: string;
  data: Buffer;
}

/** A keyword and its text, as PNG stores them. A JPEG comment has the keyword `Comment`. */
export interface TextEntry {
  key: string;
  text: string;
}

const SIGNATURE_BYTES = 8;
/** A chunk's length, type and checksum. */
const FRAME_BYTES = 12;
const HEADER_END = SIGNATURE_BYTES + FRAME_BYTES + 13;
const MAX_TEXT_BYTES = 4 * MB;

/** The chunks that are whole, up to IEND. */
export function pngChunks(png: Buffer): Chunk[] {
  const chunks: Chunk[] = [];
  for (let at = SIGNATURE_BYTES; at + FRAME_BYTES <= png.length;) {
    const end = at + FRAME_BYTES + png.readUInt32BE(at);
    if (end > png.length) break;
    const type = png.toString('latin1', at + 4, at + 8);
    chunks.push({ type, data: png.subarray(at + 8, end - 4) });
    if (type === 'IEND') break;
    at = end;
  }
  return chunks;
}

/** The standard says Latin-1 for tEXt, but many generators write UTF-8 there. */
export function looseText(bytes: Buffer): string {
  const text = bytes.toString('utf8');
  return text.includes('\uFFFD') ? bytes.toString('latin1') : text;
}

function textBytes(type: string, rest: Buffer, maxOutputLength: number): Buffer {
  const inflate = (packed: Buffer) => inflateSync(packed, { maxOutputLength });
  if (type === 'tEXt') return rest;
  if (type === 'zTXt') return inflate(rest.subarray(1));
  // iTXt: two bytes on compression, then a language and a translated keyword.
  const text = rest.subarray(rest.indexOf(0, rest.indexOf(0, 2) + 1) + 1);
  return rest[0] ? inflate(text) : text;
}

/** `isComplete` is false if some text was broken, or would unpack past the limit. */
export function pngTexts(chunks: Chunk[]): { texts: TextEntry[]; isComplete: boolean } {
  const texts: TextEntry[] = [];
  let room = MAX_TEXT_BYTES;
  for (const { type, data } of chunks) {
    if (!['tEXt', 'zTXt', 'iTXt'].includes(type)) continue;
    const keyEnd = data.indexOf(0);
    try {
      const bytes = textBytes(type, data.subarray(keyEnd + 1), room);
      texts.push({ key: data.toString('latin1', 0, keyEnd), text: looseText(bytes) });
      room = Math.max(1, room - bytes.length);
    } catch {
      return { texts, isComplete: false };
    }
  }
  return { texts, isComplete: true };
}

export function textChunk({ key, text }: TextEntry): Chunk {
  // Some generators read back only tEXt, which is safe for ASCII alone.
  const isPlain = Buffer.byteLength(text) === text.length && !key.startsWith('XML:');
  const head = Buffer.from(key + (isPlain ? '\0' : '\0\0\0\0\0'), 'latin1');
  return { type: isPlain ? 'tEXt' : 'iTXt', data: Buffer.concat([head, Buffer.from(text)]) };
}

function framed({ type, data }: Chunk): Buffer {
  const frame = Buffer.alloc(FRAME_BYTES + data.length);
  frame.writeUInt32BE(data.length);
  frame.write(type, 4, 'latin1');
  data.copy(frame, 8);
  frame.writeUInt32BE(crc32(frame.subarray(4, -4)), frame.length - 4);
  return frame;
}

/** The PNG with these chunks after its header. */
export function withChunks(png: Buffer, chunks: Chunk[]): Buffer {
  const [header, rest] = [png.subarray(0, HEADER_END), png.subarray(HEADER_END)];
  return Buffer.concat([header, ...chunks.map(framed), rest]);
}
