import { isUtf8 } from 'node:buffer';
import { decodeText, utf16Kind } from '../../../system/encoding.ts';
import { sourceErrors } from '../../../system/errors/source.ts';

const CHARSET = /charset\s*=\s*["']?\s*([\w-]+)/i;
const HEAD_BYTES = 8192;
/** Many servers claim these for whatever they send, and any bytes are valid in them. */
const WESTERN = /^(iso-?8859-?1|latin1|(us-)?ascii|windows-1252)$/i;
/** A page with more undecodable characters than this is in some other encoding, or is not text. */
const MOST_BROKEN = 0.002;

function decodeIn(label: string, content: Buffer): string | undefined {
  try {
    const text = new TextDecoder(/^gb/i.test(label) ? 'gb18030' : label).decode(content);
    // Real pages cut a teaser in the middle of a character now and then.
    const broken = text.length - text.replaceAll('\uFFFD', '').length;
    return broken <= text.length * MOST_BROKEN && !text.includes('\0') ? text : undefined;
  } catch {
    return undefined;
  }
}

/** UTF-8 goes first whatever is declared, since a browser saves a GBK page as UTF-8, tag and all. */
export function decodePage(content: Buffer, contentType = ''): string {
  const head = content.toString('latin1', 0, HEAD_BYTES);
  if (head.startsWith('%PDF')) throw sourceErrors.PAGE_NOT_TEXT();
  const [byServer, byPage] = [contentType, head].map((text) => CHARSET.exec(text)?.[1]);
  const labels = [byServer, byPage].filter((label) => label !== undefined);
  const declared = labels.toSorted((a, b) => Number(WESTERN.test(a)) - Number(WESTERN.test(b)));
  const candidates = [...declared, 'utf-8', 'gb18030'];
  let text = utf16Kind(content) || isUtf8(content) ? decodeText(content) : undefined;
  for (const label of candidates) text ??= decodeIn(label, content);
  if (text === undefined) throw sourceErrors.PAGE_NOT_TEXT();
  return text;
}
