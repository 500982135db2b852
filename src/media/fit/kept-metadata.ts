// What a fitted picture carries on. All that is text stays, since any field may hold an AI label.
// What goes is the position, and whatever describes or holds the old pixels.
import { AI_SOURCE_TYPE } from '../metadata/ai-labels.ts';
import { type C2paClaim, claimOf } from '../metadata/c2pa.ts';
import { type Embedded, hasPosition } from '../metadata/embedded.ts';
import { type Exif, type ExifEntry, TYPE, writeExif } from '../metadata/exif.ts';
import type { TextEntry } from '../metadata/png.ts';
import { withoutProperties, type XmpProperty } from '../metadata/xmp.ts';

export interface KeptMetadata {
  exif?: Buffer;
  xmp: string[];
  addedXmp: XmpProperty[];
  /** Bare IPTC records. */
  iptc?: Buffer;
  texts: TextEntry[];
  c2pa?: C2paClaim;
}

const POSITION = /(^|:)gps|latitude|longt?itude|altitude/i;
/** Thumbnails, depth and gain maps, motion clips, and the turn that has now been applied. */
const OLD_PIXELS =
  /^(tiff:Orientation|xmp:Thumbnails|xmpNote:|G(Image|Depth|Camera|Audio|Container):|Container:|hdrgm:)/;

const UTF8_TYPE = 129;
const USER_COMMENT = 0x9286;
const MAKER_NOTE = 0x927c;
const WINDOWS_TEXTS = [0x9c9b, 0x9c9c, 0x9c9d, 0x9c9e, 0x9c9f];
const SERIAL_NUMBERS = [0xa431, 0xa435];
const IPTC_RESOURCE = Buffer.from('8BIM\x04\x04', 'latin1');
const IPTC_RECORD = 0x1c;

function isText({ tag, type, value }: ExifEntry): boolean {
  // A camera's own note is binary and may hold the position; a generator's is text.
  if (tag === MAKER_NOTE) return !value.subarray(0, -1).includes(0);
  if (SERIAL_NUMBERS.includes(tag)) return false;
  return [TYPE.ascii, UTF8_TYPE].includes(type) || [USER_COMMENT, ...WINDOWS_TEXTS].includes(tag);
}

function textsOfExif({ isLittleEndian, ...directories }: Exif): Buffer | undefined {
  const [image, photo] = [directories.image.filter(isText), directories.photo.filter(isText)];
  return image.length + photo.length > 0 ? writeExif({ isLittleEndian, image, photo }) : undefined;
}

/** Photoshop's other resources hold a thumbnail, and copies of the EXIF with its position. */
function iptcRecords(block: Buffer): Buffer | undefined {
  if (block[0] === IPTC_RECORD) return block;
  const start = block.indexOf(IPTC_RESOURCE);
  if (start < 0) return undefined;
  const nameAt = start + IPTC_RESOURCE.length;
  // The name is a length and that many bytes, padded to an even number.
  const sizeAt = nameAt + 2 * Math.ceil(((block[nameAt] ?? 0) + 1) / 2);
  if (sizeAt + 4 > block.length) return undefined;
  return block.subarray(sizeAt + 4, sizeAt + 4 + block.readUInt32BE(sizeAt));
}

/** A manifest is signed over the old pixels, so a copy would read as forged. Its claim is restated. */
function restate({ generator, sourceTypes }: C2paClaim) {
  const sentences = [
    'Resized from a file with C2PA Content Credentials; the signed manifest stays with that file.',
    generator ? `Claim generator: ${generator}.` : '',
    sourceTypes.length > 0 ? `Digital source type: ${sourceTypes.join(' ')}` : '',
  ];
  const sourceType = sourceTypes.find((type) => AI_SOURCE_TYPE.test(type)) ?? sourceTypes[0];
  const namespace = 'http://iptc.org/std/Iptc4xmpExt/2008-02-29/';
  return {
    text: { key: 'C2PA', text: sentences.filter(Boolean).join(' ') },
    xmp: sourceType
      ? [{ namespace, name: 'Iptc4xmpExt:DigitalSourceType', value: sourceType }]
      : [],
  };
}

/** Undefined if it is too broken to be sure that labels stay and the position goes. */
export function metadataToKeep(embedded: Embedded): KeptMetadata | undefined {
  const isUnwanted = (name: string) => POSITION.test(name) || OLD_PIXELS.test(name);
  const xmp = embedded.xmp.flatMap((packet) => withoutProperties(packet, isUnwanted) ?? []);
  const isWhole = embedded.isComplete && xmp.length === embedded.xmp.length;
  if (!isWhole || hasPosition({ xmp, texts: [] })) return undefined;
  const c2pa = embedded.c2pa && claimOf(embedded.c2pa);
  const restated = c2pa && restate(c2pa);
  const texts = embedded.texts.filter(({ key }) => !isUnwanted(key));
  return {
    exif: embedded.exif && textsOfExif(embedded.exif),
    xmp,
    addedXmp: restated?.xmp ?? [],
    iptc: embedded.iptc && iptcRecords(embedded.iptc),
    texts: restated ? [...texts, restated.text] : texts,
    c2pa,
  };
}
