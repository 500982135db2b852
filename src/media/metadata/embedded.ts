// Everything that a picture carries besides its pixels, in one shape for every format.
import type { Metadata } from 'sharp';
import { type Exif, readExif } from './exif.ts';
import { jpegLayout, MARKER, type Segment } from './jpeg.ts';
import { looseText, pngChunks, pngTexts, type TextEntry } from './png.ts';

export interface Embedded {
  exif?: Exif;
  /** XMP packets. A JPEG may have a second, for what did not fit in the first. */
  xmp: string[];
  /** IPTC records, bare or among Photoshop's resources. */
  iptc?: Buffer;
  texts: TextEntry[];
  /** The bytes that hold a C2PA manifest. */
  c2pa?: Buffer;
  /** False if some of it could not be unpacked. */
  isComplete: boolean;
}

export const XMP_KEYWORD = 'XML:com.adobe.xmp';

const EXTENDED_XMP = 'http://ns.adobe.com/xmp/extension/\0';
/** After the name stand a digest, the full length and this part's offset. */
const EXTENDED_XMP_HEAD = EXTENDED_XMP.length + 32 + 4 + 4;
const MANIFEST_PART_HEAD = 16;
const RAW_PROFILE = /^Raw profile type (\w+)$/;
const LATITUDE_TAG = 2;

const startsWith = (data: Buffer, text: string) => data.toString('latin1', 0, text.length) === text;

function joined(parts: Buffer[]): Buffer | undefined {
  return parts.length > 0 ? Buffer.concat(parts) : undefined;
}

function fromJpeg(segments: Segment[], common: Embedded): Embedded {
  const dataOf = (wanted: number) =>
    segments.filter(({ marker }) => marker === wanted).map(({ data }) => data);
  const extended = dataOf(MARKER.app1)
    .filter((data) => startsWith(data, EXTENDED_XMP))
    .map((data) => data.subarray(EXTENDED_XMP_HEAD));
  // Each part of a manifest repeats the same few header bytes.
  const boxes = joined(dataOf(MARKER.app11).map((data) => data.subarray(MANIFEST_PART_HEAD)));
  return {
    ...common,
    xmp: extended.length > 0 ? [...common.xmp, Buffer.concat(extended).toString()] : common.xmp,
    texts: dataOf(MARKER.comment).map((data) => ({ key: 'Comment', text: looseText(data) })),
    c2pa: boxes?.includes('c2pa') ? boxes : undefined,
  };
}

function fromPng(png: Buffer, common: Embedded): Embedded {
  const chunks = pngChunks(png);
  const { texts, isComplete } = pngTexts(chunks);
  const chunk = (wanted: string) => chunks.find(({ type }) => type === wanted)?.data;
  // ImageMagick and GIMP store other formats' blocks as text: a name, a length, then hexadecimal.
  const profile = (...names: string[]) => {
    const entry = texts.find(({ key }) => names.includes(RAW_PROFILE.exec(key)?.[1] ?? ''));
    return entry && Buffer.from(entry.text.trim().split(/\s+/).slice(2).join(''), 'hex');
  };
  const exif = chunk('eXIf') ?? profile('exif', 'APP1');
  const packets = texts.filter(({ key }) => key === XMP_KEYWORD).map(({ text }) => text);
  return {
    exif: exif ? readExif(exif) : common.exif,
    xmp: [...packets, profile('xmp')?.toString() ?? ''].filter(Boolean),
    iptc: profile('iptc', '8bim'),
    texts: texts.filter(({ key }) => key !== XMP_KEYWORD && !RAW_PROFILE.test(key)),
    c2pa: chunk('caBX'),
    isComplete,
  };
}

/** `header` is what sharp read from the same bytes. */
export function readEmbedded(content: Buffer, header: Metadata): Embedded {
  const exif = header.format === 'tiff' ? content : header.exif;
  const common: Embedded = {
    exif: exif && readExif(exif),
    xmp: header.xmp ? [header.xmp.toString()] : [],
    iptc: header.iptc,
    texts: [],
    isComplete: true,
  };
  if (header.format === 'jpeg') return fromJpeg(jpegLayout(content).segments, common);
  if (header.format === 'png') return fromPng(content, common);
  // Other containers hold a manifest in one piece, which opens with this description box.
  const manifestAt = content.indexOf('jumdc2pa');
  return { ...common, c2pa: manifestAt < 0 ? undefined : content.subarray(manifestAt) };
}

/** Phones with location switched off still write the GPS directory, filled with zeros. */
function hasLatitude({ gps }: Exif): boolean {
  const latitude = gps.find(({ tag }) => tag === LATITUDE_TAG)?.value;
  const isNumerator = (at: number) => at % 8 < 4;
  return latitude?.some((byte, at) => byte !== 0 && isNumerator(at)) ?? false;
}

export function hasPosition({
  exif,
  xmp,
  texts,
}: Pick<Embedded, 'exif' | 'xmp' | 'texts'>): boolean {
  return (
    (exif !== undefined && hasLatitude(exif)) ||
    xmp.some((packet) => /:(GPS\w{0,8})?Latitude\s*[=>]/i.test(packet)) ||
    texts.some(({ key }) => /latitude$/i.test(key))
  );
}
