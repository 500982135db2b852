import { decodePicture } from '../decode-picture.ts';
import { fingerprintOf } from '../fingerprint.ts';
import type { ImageFormat } from '../format.ts';
import { aiLabelsOf } from '../metadata/ai-labels.ts';
import { hasPosition, readEmbedded } from '../metadata/embedded.ts';
import { pngChunks } from '../metadata/png.ts';
import { openPicture } from '../picture-header.ts';
import { searchForCodes } from '../qr/search.ts';
import { type MediaFacts, unreadable, type VideoFacts } from './facts.ts';

/** One decoding serves the test for damage, the search for QR codes and the fingerprint. */
export async function inspectPicture(
  content: Buffer,
  format: ImageFormat,
  sha256: string,
): Promise<Exclude<MediaFacts, VideoFacts>> {
  const picture = await openPicture(content, format);
  if (picture.kind !== 'open') return picture;
  const { sharp, header } = picture;
  const raster = await decodePicture(sharp, content, header).catch(() => undefined);
  if (!raster) return unreadable('damaged', format);
  // libvips shows an animated PNG as a still.
  const isAnimatedPng = format === 'png' && pngChunks(content).some(({ type }) => type === 'acTL');
  const embedded = readEmbedded(content, header);
  return {
    kind: 'image',
    format,
    bytes: content.length,
    sha256,
    ...header.autoOrient,
    hasGps: hasPosition(embedded),
    aiLabels: aiLabelsOf(embedded),
    animated: isAnimatedPng || (header.pages ?? 1) > 1,
    qrTexts: await searchForCodes(raster),
    fingerprint: fingerprintOf(raster, header.orientation),
  };
}
