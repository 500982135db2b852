import type { Sharp } from 'sharp';
import { MB } from '../../system/bytes.ts';
import { mediaErrors } from '../../system/errors/media.ts';
import { readBytes } from '../../system/read-file.ts';
import { MAX_PIXELS, strictly } from '../decode-picture.ts';
import { troubleError } from '../facts/explain.ts';
import { unreadable } from '../facts/facts.ts';
import { formatOf } from '../format.ts';
import { type AiLabel, aiLabelsOf } from '../metadata/ai-labels.ts';
import type { C2paClaim } from '../metadata/c2pa.ts';
import { hasPosition, readEmbedded } from '../metadata/embedded.ts';
import { withSegments } from '../metadata/jpeg.ts';
import { withChunks } from '../metadata/png.ts';
import { type OpenPicture, openPicture } from '../picture-header.ts';
import { jpegSegmentsFor, pngChunksFor } from './attach.ts';
import { metadataToKeep } from './kept-metadata.ts';

export const FITTED = { width: 1242, height: 1660 };

type Method = 'crop' | 'pad';
export type OutputFormat = 'jpeg' | 'png';

export interface FitSettings {
  how: Method | 'auto';
  background: string;
  /** Left out, a PNG stays one and the rest become JPEG. */
  format?: OutputFormat;
}

export interface FittedPicture {
  content: Buffer;
  format: OutputFormat;
  method: Method;
  /** The share of the picture that is still in view. */
  keptShare: number;
  enlargedBy: number;
  hadGps: boolean;
  aiLabels: AiLabel[];
  c2pa?: C2paClaim;
}

const MAX_INPUT_BYTES = 100 * MB;
/** A trim this slight takes nothing that matters, where padding would leave thin stripes. */
const SLIGHT_TRIM = 0.98;
const LEAST_KEPT_BY_CROP = 0.5;

/** A photo may lose its sides. A screenshot would lose text, and an AI picture its visible label. */
function chooseMethod(shareIfCropped: number, isPlainPhoto: boolean): Method {
  return shareIfCropped >= (isPlainPhoto ? LEAST_KEPT_BY_CROP : SLIGHT_TRIM) ? 'crop' : 'pad';
}

async function open(content: Buffer, path: string): Promise<OpenPicture> {
  const format = formatOf(content);
  if (!format) throw troubleError(unreadable(content.length === 0 ? 'empty' : 'not_media'), path);
  if (format.kind === 'video') throw mediaErrors.NOT_A_PICTURE(path);
  const picture = await openPicture(content, format.name);
  if (picture.kind !== 'open') throw troubleError(picture, path);
  return picture;
}

/** sharp converts to sRGB by the picture's own profile, and writes no metadata. */
function reframe(image: Sharp, method: Method, background: string): Sharp {
  const framing =
    method === 'crop'
      ? ({ fit: 'cover', position: 'attention' } as const)
      : ({ fit: 'contain' } as const);
  return image
    .autoOrient()
    .flatten({ background })
    .resize({ ...FITTED, ...framing, background })
    .toColourspace('srgb');
}

export async function fitPicture(path: string, settings: FitSettings): Promise<FittedPicture> {
  const content = readBytes(path, MAX_INPUT_BYTES);
  const { sharp, header } = await open(content, path);
  const embedded = readEmbedded(content, header);
  const kept = metadataToKeep(embedded);
  if (!kept) throw mediaErrors.FIT_LABELS_UNREADABLE(path);
  const wantsPng = (settings.format ?? header.format) === 'png';
  const segments = wantsPng ? undefined : jpegSegmentsFor(kept);
  if (!segments && settings.format === 'jpeg') throw mediaErrors.FIT_LABELS_TOO_LARGE(path);

  const aiLabels = aiLabelsOf(embedded);
  const scales = [FITTED.width / header.autoOrient.width, FITTED.height / header.autoOrient.height];
  const [toPad, toCrop] = [Math.min(...scales), Math.max(...scales)];
  const isPlainPhoto = header.format !== 'png' && aiLabels.length === 0;
  const method =
    settings.how === 'auto' ? chooseMethod(toPad / toCrop, isPlainPhoto) : settings.how;

  const pixels = await strictly((failOn) => {
    const source = sharp(content, { failOn, limitInputPixels: MAX_PIXELS });
    const image = reframe(source, method, settings.background);
    return (segments ? image.jpeg({ quality: 92 }) : image.png()).toBuffer();
  }).catch(() => {
    throw troubleError(unreadable('damaged'), path);
  });
  const fitted = segments ? withSegments(pixels, segments) : withChunks(pixels, pngChunksFor(kept));
  // A label may sit where nothing can carry it over, such as in a camera's binary note.
  const stillThere = aiLabelsOf(readEmbedded(fitted, await sharp(fitted).metadata()));
  if (aiLabels.some((label) => !stillThere.includes(label)))
    throw mediaErrors.FIT_LABELS_UNREADABLE(path);
  return {
    content: fitted,
    format: segments ? 'jpeg' : 'png',
    method,
    keptShare: method === 'crop' ? toPad / toCrop : 1,
    enlargedBy: method === 'crop' ? toCrop : toPad,
    hadGps: hasPosition(embedded),
    aiLabels,
    c2pa: kept.c2pa,
  };
}
