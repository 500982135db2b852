import { MB } from '../../../system/bytes.ts';
import { readBytes } from '../../../system/read-file.ts';
import { type Page, pageOf } from './article.ts';
import { decodePage } from './charset.ts';
import { withoutArchive } from './mhtml.ts';

export interface PageAccess {
  /** A file saved from the browser, read instead of the address. */
  savedPage?: string;
  allowLocal: boolean;
}

const MAX_FETCHED_BYTES = 5 * MB;
/** A saved page may hold its pictures too. */
const MAX_SAVED_BYTES = 20 * MB;

export async function readPage(url: string, { savedPage, allowLocal }: PageAccess): Promise<Page> {
  if (savedPage !== undefined) {
    return pageOf(decodePage(withoutArchive(readBytes(savedPage, MAX_SAVED_BYTES))));
  }
  const { download } = await import('./download.ts');
  const { content, contentType } = await download(url, { allowLocal, maxBytes: MAX_FETCHED_BYTES });
  return pageOf(decodePage(content, contentType));
}
