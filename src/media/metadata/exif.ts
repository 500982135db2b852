// Reads and writes the directories of an EXIF block. Values stay raw bytes, so that a label in any
// encoding is carried over exactly; libraries that parse EXIF decode them and cannot write them back.
export interface ExifEntry {
  tag: number;
  type: number;
  value: Buffer;
}

export interface Exif {
  isLittleEndian: boolean;
  image: ExifEntry[];
  photo: ExifEntry[];
  gps: ExifEntry[];
}

export const EXIF_PREFIX = 'Exif\0\0';
export const TYPE = { byte: 1, ascii: 2, long: 4, undefined: 7 } as const;

const POINTER = { photo: 0x8769, gps: 0x8825 };
const BYTES_OF_TYPE = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4];
const ENTRY_BYTES = 12;
const HEADER_BYTES = 8;
const MOST_ENTRIES = 500;

const viewOf = (bytes: Buffer) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Entries that point outside the block, or add up to more than it holds, are left out. */
function readDirectory(tiff: Buffer, start: number, isLittleEndian: boolean): ExifEntry[] {
  if (start + 2 > tiff.length) return [];
  const view = viewOf(tiff);
  const count = Math.min(MOST_ENTRIES, view.getUint16(start, isLittleEndian));
  const end = Math.min(tiff.length, start + 2 + count * ENTRY_BYTES);
  const entries: ExifEntry[] = [];
  let room = tiff.length;
  for (let at = start + 2; at + ENTRY_BYTES <= end; at += ENTRY_BYTES) {
    const type = view.getUint16(at + 2, isLittleEndian);
    const length = (BYTES_OF_TYPE[type] ?? 1) * view.getUint32(at + 4, isLittleEndian);
    const from = length > 4 ? view.getUint32(at + 8, isLittleEndian) : at + 8;
    if (from + length > tiff.length || length > room) continue;
    room -= length;
    const value = tiff.subarray(from, from + length);
    entries.push({ tag: view.getUint16(at, isLittleEndian), type, value });
  }
  return entries;
}

export function readExif(block: Buffer): Exif | undefined {
  const hasPrefix = block.toString('latin1', 0, EXIF_PREFIX.length) === EXIF_PREFIX;
  const tiff = block.subarray(hasPrefix ? EXIF_PREFIX.length : 0);
  const order = tiff.toString('latin1', 0, 2);
  if (tiff.length < HEADER_BYTES || !['II', 'MM'].includes(order)) return undefined;
  const isLittleEndian = order === 'II';
  const pointedAt = (pointer: Buffer | undefined) =>
    pointer?.length === 4
      ? readDirectory(tiff, viewOf(pointer).getUint32(0, isLittleEndian), isLittleEndian)
      : [];
  const image = pointedAt(tiff.subarray(4, HEADER_BYTES));
  const under = (pointer: number) => pointedAt(image.find(({ tag }) => tag === pointer)?.value);
  return { isLittleEndian, image, photo: under(POINTER.photo), gps: under(POINTER.gps) };
}

/** `start` is where the directory will stand in the block. Long values follow its entries. */
function writeDirectory(entries: ExifEntry[], start: number, isLittleEndian: boolean): Buffer {
  const table = Buffer.alloc(2 + entries.length * ENTRY_BYTES + 4);
  const view = viewOf(table);
  const parts: Buffer[] = [table];
  let end = start + table.length;
  view.setUint16(0, entries.length, isLittleEndian);
  for (const [index, { tag, type, value }] of entries.toSorted((a, b) => a.tag - b.tag).entries()) {
    const at = 2 + index * ENTRY_BYTES;
    view.setUint16(at, tag, isLittleEndian);
    view.setUint16(at + 2, type, isLittleEndian);
    view.setUint32(at + 4, value.length / (BYTES_OF_TYPE[type] ?? 1), isLittleEndian);
    if (value.length <= 4) {
      value.copy(table, at + 8);
      continue;
    }
    view.setUint32(at + 8, end, isLittleEndian);
    const padding = Buffer.alloc(value.length % 2);
    parts.push(value, padding);
    end += value.length + padding.length;
  }
  return Buffer.concat(parts);
}

/** A block without the `Exif` prefix. It has no place for a position. */
export function writeExif({ isLittleEndian, image, photo }: Omit<Exif, 'gps'>): Buffer {
  const long = (number: number) => {
    const bytes = Buffer.alloc(4);
    viewOf(bytes).setUint32(0, number, isLittleEndian);
    return bytes;
  };
  const imageDirectory = (photoStart: number) => {
    const pointer = { tag: POINTER.photo, type: TYPE.long, value: long(photoStart) };
    const entries = photo.length > 0 ? [...image, pointer] : image;
    return writeDirectory(entries, HEADER_BYTES, isLittleEndian);
  };
  const photoStart = HEADER_BYTES + imageDirectory(0).length;
  return Buffer.concat([
    Buffer.from(isLittleEndian ? 'II*\0' : 'MM\0*', 'latin1'),
    long(HEADER_BYTES),
    imageDirectory(photoStart),
    photo.length > 0 ? writeDirectory(photo, photoStart, isLittleEndian) : Buffer.alloc(0),
  ]);
}
