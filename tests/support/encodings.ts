// The same text as people really save it.
let gbkCodes;

function gbkTable() {
  const decoder = new TextDecoder('gbk');
  const codes = new Map();
  for (let lead = 0x81; lead <= 0xfe; lead++) {
    for (let trail = 0x40; trail <= 0xfe; trail++) {
      codes.set(decoder.decode(Uint8Array.of(lead, trail)), [lead, trail]);
    }
  }
  return codes;
}

export function toGbk(text) {
  gbkCodes ??= gbkTable();
  const bytes = [...text].flatMap((character) => {
    const code = character < '\x80' ? [character.charCodeAt(0)] : gbkCodes.get(character);
    if (!code) throw new Error(`GBK has no ${character}`);
    return code;
  });
  return Buffer.from(bytes);
}

export const SAVED_AS = {
  'UTF-8 with a BOM': (text) => Buffer.from(`\uFEFF${text}`),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'UTF-16 LE': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'UTF-16 without a BOM': (text) => Buffer.from(text, 'utf16le'),
  GBK: toGbk,
};
