// What a file is, by its first bytes. Its name is never asked.
export type ImageFormat = 'jpeg' | 'png' | 'webp' | 'gif' | 'avif' | 'tiff' | 'heic' | 'bmp';
export type VideoFormat =
  'mp4' | 'mov' | 'mkv' | 'webm' | 'ts' | 'flv' | 'rm' | 'mpeg' | 'avi' | 'wmv';
export type Format = { kind: 'image'; name: ImageFormat } | { kind: 'video'; name: VideoFormat };

/** Enough to hold three packets of a transport stream. */
export const HEAD_BYTES = 512;

const image = (name: ImageFormat): Format => ({ kind: 'image', name });
const video = (name: VideoFormat): Format => ({ kind: 'video', name });

/* eslint-disable no-control-regex -- signatures are raw bytes */
const SIGNATURES: [RegExp, Format][] = [
  [/^\xFF\xD8\xFF/, image('jpeg')],
  [/^\x89PNG\r\n\x1A\n/, image('png')],
  [/^RIFF....WEBP/s, image('webp')],
  [/^GIF8[79]a/, image('gif')],
  [/^(II\*\0|MM\0\*)/, image('tiff')],
  [/^BM....\0\0\0\0/s, image('bmp')],
  [/^....ftyp(avi[fs]|m[is]f1.{4,20}avi[fs])/s, image('avif')],
  [/^....ftyp(he[iv][cxms]|m[is]f1)/s, image('heic')],
  [/^(....ftypqt {2}|\0...(moov|wide|free|skip)|....mdat)/s, video('mov')],
  [/^\0...ftyp/s, video('mp4')],
  [/^\x1A\x45\xDF\xA3.{0,60}webm/s, video('webm')],
  [/^\x1A\x45\xDF\xA3/, video('mkv')],
  [/^G[\0-\x1F\x40-\x5F].[\x10-\x3F].{184}G.{187}G/s, video('ts')],
  [/^FLV\x01/, video('flv')],
  [/^\.RMF/, video('rm')],
  [/^\0\0\x01[\xBA\xB3]/, video('mpeg')],
  [/^RIFF....AVI /s, video('avi')],
  [/^\x30\x26\xB2\x75\x8E\x66/, video('wmv')],
];
/* eslint-enable no-control-regex */

export function formatOf(bytes: Buffer): Format | undefined {
  const head = bytes.toString('latin1', 0, HEAD_BYTES);
  return SIGNATURES.find(([signature]) => signature.test(head))?.[1];
}
