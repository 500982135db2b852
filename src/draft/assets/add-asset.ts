import { join } from 'node:path';
import { webAddress } from '../../gate/source/page/address.ts';
import { type PageAccess, readPage } from '../../gate/source/page/read-page.ts';
import { fold } from '../../gate/text/fold.ts';
import type { ImageFacts } from '../../media/facts/facts.ts';
import { readPictureText } from '../../media/ocr/picture-text.ts';
import { sourceErrors } from '../../system/errors/source.ts';
import { hasExtra } from '../../system/extras.ts';
import { beijingDate } from '../../system/time.ts';
import { assetPicture } from './asset-picture.ts';
import { dayFolder, type ListedAsset, saveAsset } from './sources-file.ts';

interface AssetRequest extends PageAccess {
  /** A file, or the picture's own address. */
  picture: string;
  /** The page that shows it and states its licence. */
  url: string;
  licence: string;
  author: string;
  keywords: string[];
}

const NO_LICENCE = /^(|unknown|none|n\/?a|tbd|\?+|-+|未知|不明|不详|无)$/i;
const LONGEST_TITLE = 100;

/** `cat` is in "Cats" but not in "education". Chinese has no spaces to go by. */
function holds(text: string, keyword: string): boolean {
  const [before, ...afters] = fold(text).text.split(fold(keyword).text);
  if (!/^[a-z]/.test(fold(keyword).text)) return afters.length > 0;
  const befores = [before ?? '', ...afters];
  return afters.some(
    (after, at) => !/[a-z]$/.test(befores[at] ?? '') && /^(e?s)?(?![a-z])/.test(after),
  );
}

/** Where the keywords stand. Throws unless each is in the page's title or in the picture's text. */
async function matchKeywords(
  keywords: string[],
  titles: string[],
  content: Buffer,
): Promise<string> {
  const notInTitle = keywords.filter((keyword) => !holds(titles.join('\n'), keyword));
  if (notInTitle.length === 0) return 'title';
  const written = hasExtra('ocr') ? await readPictureText(content) : undefined;
  const missing = notInTitle.filter((keyword) => !holds(written ?? '', keyword));
  if (missing.length > 0) {
    throw sourceErrors.ASSET_OFF_TOPIC(missing, titles[0]?.slice(0, LONGEST_TITLE) ?? '');
  }
  return notInTitle.length < keywords.length ? 'title, ocr' : 'ocr';
}

/** Named by its content too, so that two assets never collide and one is never kept twice. */
function fileNameOf(keywords: string[], { sha256, format }: ImageFacts): string {
  const words = keywords
    .join('-')
    .toLowerCase()
    .replace(/[^a-z\d\u4E00-\u9FFF]+/g, '-');
  const stem = `${words.slice(0, 30)}-${sha256.slice(0, 8)}`.replace(/^-+/, '');
  return `${stem}.${format === 'jpeg' ? 'jpg' : format}`;
}

export async function addAsset(
  request: AssetRequest,
  now: number,
): Promise<ListedAsset & { hasQrCode: boolean }> {
  const { licence, author, keywords } = request;
  if (NO_LICENCE.test(licence.trim())) throw sourceErrors.ASSET_LICENCE_UNKNOWN();
  const url = webAddress(request.url).href;
  const { content, facts } = await assetPicture(request.picture, request.allowLocal);
  const { titles } = await readPage(url, request);
  const asset = {
    file: fileNameOf(keywords, facts),
    url,
    licence,
    author,
    keywords: keywords.join(', '),
    matched_in: await matchKeywords(keywords, titles, content),
  };
  const date = beijingDate(now);
  await saveAsset(date, asset, content);
  const path = join(dayFolder(date), asset.file);
  return { ...asset, date, path, exists: true, hasQrCode: facts.qrTexts.length > 0 };
}
