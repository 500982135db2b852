// Puts the kept metadata into a freshly encoded picture, each kind where readers look for it.
import { XMP_KEYWORD } from '../metadata/embedded.ts';
import { EXIF_PREFIX } from '../metadata/exif.ts';
import { MARKER, MAX_SEGMENT_BYTES, type Segment } from '../metadata/jpeg.ts';
import { type Chunk, textChunk, type TextEntry } from '../metadata/png.ts';
import { mergedXmp } from '../metadata/xmp.ts';
import type { KeptMetadata } from './kept-metadata.ts';

const XMP_PREFIX = 'http://ns.adobe.com/xap/1.0/\0';
const IPTC_PREFIX = 'Photoshop 3.0\x008BIM\x04\x04\0\0';
const AIGC = { namespace: 'http://www.tc260.org.cn/ns/AIGC/1.0/', name: 'TC260:AIGC' };

function segment(marker: number, prefix: string, content: Buffer | string | undefined): Segment[] {
  if (content === undefined) return [];
  return [{ marker, data: Buffer.concat([Buffer.from(prefix, 'latin1'), Buffer.from(content)]) }];
}

function sized(records: Buffer): Buffer {
  const resource = Buffer.alloc(4 + records.length + (records.length % 2));
  resource.writeUInt32BE(records.length);
  records.copy(resource, 4);
  return resource;
}

/** Undefined if something is too long for a JPEG. PNG text becomes comments, and its label XMP. */
export function jpegSegmentsFor({ exif, xmp, addedXmp, iptc, texts }: KeptMetadata) {
  const labels = texts
    .filter(({ key }) => key === 'AIGC')
    .map(({ text }) => ({ ...AIGC, value: text }));
  const comments = texts.map(({ key, text }) => (key === 'Comment' ? text : `${key}: ${text}`));
  const segments = [
    ...segment(MARKER.app1, EXIF_PREFIX, exif),
    ...segment(MARKER.app1, XMP_PREFIX, mergedXmp(xmp, [...addedXmp, ...labels])),
    ...segment(MARKER.app13, IPTC_PREFIX, iptc && sized(iptc)),
    ...comments.flatMap((comment) => segment(MARKER.comment, '', comment)),
  ];
  return segments.every(({ data }) => data.length <= MAX_SEGMENT_BYTES) ? segments : undefined;
}

export function pngChunksFor({ exif, xmp, addedXmp, iptc, texts }: KeptMetadata): Chunk[] {
  const entries: TextEntry[] = [...texts];
  const packet = mergedXmp(xmp, addedXmp);
  if (packet) entries.push({ key: XMP_KEYWORD, text: packet });
  if (iptc) {
    const text = `\niptc\n${String(iptc.length).padStart(8)}\n${iptc.toString('hex')}\n`;
    entries.push({ key: 'Raw profile type iptc', text });
  }
  return [...(exif ? [{ type: 'eXIf', data: exif }] : []), ...entries.map(textChunk)];
}
