const HTML_PART = /^Content-Type: text\/html.*\r?\n(?:.+\r?\n){0,10}\r?\n/im;
const HEAD_BYTES = 8192;

/** The page inside what Chrome and Edge save as "single file". Any other file is left as it is. */
export function withoutArchive(content: Buffer): Buffer {
  const head = content.toString('latin1', 0, HEAD_BYTES);
  const boundary = /^Content-Type: multipart\/related[^]*?boundary="([^"]+)"/im.exec(head)?.[1];
  const part = HTML_PART.exec(head);
  if (!boundary || !part) return content;
  const start = part.index + part[0].length;
  const end = content.indexOf(`--${boundary}`, start);
  const html = content
    .toString('latin1', start, end < 0 ? undefined : end)
    .replace(/=\r?\n/g, '')
    .replace(/=([\dA-F]{2})/g, (_escape, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return Buffer.from(html, 'latin1');
}
