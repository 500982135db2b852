import { download } from '../../gate/source/page/download.ts';
import { MAX_PIXELS } from '../../media/decode-picture.ts';
import { troubleError } from '../../media/facts/explain.ts';
import { type ImageFacts, unreadable } from '../../media/facts/facts.ts';
import { inspectPicture } from '../../media/facts/picture.ts';
import { sha256Of } from '../../media/facts/sha256.ts';
import { formatOf } from '../../media/format.ts';
import { loadSharp } from '../../media/sharp.ts';
import { MB } from '../../system/bytes.ts';
import { mediaErrors } from '../../system/errors/media.ts';
import { readBytes } from '../../system/read-file.ts';

const MAX_BYTES = 32 * MB;
const MAX_SVG_BYTES = MB;
const ICON_SIDE = 1024;

function isSvg(content: Buffer): boolean {
  const head = content.toString('utf8', 0, 2048);
  return content.length <= MAX_SVG_BYTES && /<svg[\s>]/.test(head) && !/<html[\s>]/i.test(head);
}

/** Icons come as SVG, which the site does not take and which may hold scripts. */
async function drawnAsPng(svg: Buffer, name: string): Promise<Buffer> {
  const sharp = await loadSharp();
  if (!sharp) throw troubleError({ kind: 'unchecked', problem: 'no_decoder', format: 'png' }, name);
  try {
    const icon = sharp(svg, { limitInputPixels: MAX_PIXELS }).timeout({ seconds: 10 });
    return await icon.resize(ICON_SIDE, ICON_SIDE, { fit: 'inside' }).png().toBuffer();
  } catch {
    throw troubleError(unreadable('damaged'), name);
  }
}

/** `from` is a file or an address. Anything but an SVG keeps its bytes, and so its labels. */
export async function assetPicture(
  from: string,
  allowLocal: boolean,
): Promise<{ content: Buffer; facts: ImageFacts }> {
  const given = /^https?:\/\//i.test(from)
    ? (await download(from, { allowLocal, maxBytes: MAX_BYTES })).content
    : readBytes(from, MAX_BYTES);
  const content = !formatOf(given) && isSvg(given) ? await drawnAsPng(given, from) : given;
  const format = formatOf(content);
  if (!format) throw troubleError(unreadable('not_media'), from);
  if (format.kind === 'video') throw mediaErrors.NOT_A_PICTURE(from);
  const facts = await inspectPicture(content, format.name, sha256Of(content));
  if (facts.kind !== 'image') throw troubleError(facts, from);
  return { content, facts };
}
