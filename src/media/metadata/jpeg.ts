export interface Segment {
  marker: number;
  data: Buffer;
}

export const MARKER = { app1: 0xe1, app11: 0xeb, app13: 0xed, comment: 0xfe } as const;
export const MAX_SEGMENT_BYTES = 0xffff - 2;

const START_OF_SCAN = 0xda;
const END_OF_IMAGE = Buffer.of(0xff, 0xd9);

/** The segments that stand before the pixels, and whether the pixels come to an end. */
export function jpegLayout(jpeg: Buffer): { segments: Segment[]; isWhole: boolean } {
  const segments: Segment[] = [];
  let at = 2;
  while (at + 4 <= jpeg.length) {
    const marker = jpeg.readUInt8(at + 1);
    // Padding and stray bytes may stand between segments.
    if (jpeg[at] !== 0xff || marker === 0xff || marker === 0) {
      at++;
      continue;
    }
    if (marker === START_OF_SCAN) break;
    const end = at + 2 + jpeg.readUInt16BE(at + 2);
    segments.push({ marker, data: jpeg.subarray(at + 4, end) });
    at = end;
  }
  return { segments, isWhole: jpeg.includes(END_OF_IMAGE, at) };
}

function framed({ marker, data }: Segment): Buffer {
  const head = Buffer.of(0xff, marker, 0, 0);
  head.writeUInt16BE(data.length + 2, 2);
  return Buffer.concat([head, data]);
}

/** The JPEG with these segments at its start. */
export function withSegments(jpeg: Buffer, segments: Segment[]): Buffer {
  return Buffer.concat([jpeg.subarray(0, 2), ...segments.map(framed), jpeg.subarray(2)]);
}
