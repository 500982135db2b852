import type { ReviewPolicy } from '#schemas/review-policy';
import { mediaFacts } from '../../../media/facts/media-facts.ts';
import { destinationOf } from '../../../media/qr/destination.ts';
import type { Note } from '../../../note/note.ts';
import { readBytes } from '../../../system/read-file.ts';
import type { SentPicture } from './layer.ts';

const SENDABLE = ['jpeg', 'png', 'webp'];

/** Judged by content, so that no other file, and no login code, leaves under a picture's name. */
async function inline(path: string, mostBytes: number) {
  const facts = await mediaFacts(path, { image: mostBytes, video: 0 });
  if ('problem' in facts) return { reason: facts.problem };
  if (facts.kind !== 'image' || !SENDABLE.includes(facts.format)) {
    return { reason: 'unsupported_format' };
  }
  if (facts.qrTexts.some((text) => destinationOf(text) === 'login'))
    return { reason: 'login_code' };
  return {
    url: `data:image/${facts.format};base64,${readBytes(path, mostBytes).toString('base64')}`,
  };
}

/** Data URLs of the first pictures that can be sent, and what became of each that was tried. */
export async function picturesToSend({ cover, media }: Note, settings: ReviewPolicy['ai']) {
  const most = settings.send_images ? settings.max_images : 0;
  const urls: string[] = [];
  const images: SentPicture[] = [];
  for (const { path } of cover ? [cover, ...media] : media) {
    if (urls.length === most) break;
    const { url, reason = null } = await inline(path, settings.max_inline_image_bytes);
    if (url) urls.push(url);
    images.push({ path, ok: url !== undefined, reason });
  }
  return { urls, images };
}
