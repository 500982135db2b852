export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'gb18030';

const SAMPLE_BYTES = 4096;

/** UTF-16 is told by its byte-order mark, or by the zero bytes beside ASCII characters. */
export function utf16Kind(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return undefined;
  const zerosAt = (parity: number) => sample.filter((byte, at) => !byte && at % 2 === parity);
  const [even, odd] = [zerosAt(0).length, zerosAt(1).length];
  // One stray zero byte in a UTF-8 file does not make it UTF-16.
  if (Math.max(even, odd) < sample.length / 50) return undefined;
  return odd >= even ? 'utf-16le' : 'utf-16be';
}

/** The text without its byte-order mark, or undefined if the bytes are not in that encoding. */
export function decodeAs(bytes: Uint8Array, encoding: Encoding): string | undefined {
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return text.includes('\0') ? undefined : text.replace(/^\uFEFF+/, '');
  } catch {
    return undefined;
  }
}

/** Decodes UTF-8, UTF-16 or GBK, and turns every kind of line ending into `\n`. */
export function decodeText(bytes: Uint8Array): string | undefined {
  const utf16 = utf16Kind(bytes);
  const text = utf16
    ? decodeAs(bytes, utf16)
    : (decodeAs(bytes, 'utf-8') ?? decodeAs(bytes, 'gb18030'));
  return text?.replace(/\r\r?\n|\r/g, '\n');
}
