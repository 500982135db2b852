// Kinds of character in folded text, by UTF-16 unit. A place outside the text (NaN) is of no kind.

export const isDigit = (code: number) => code >= 0x30 && code <= 0x39;
export const isLetter = (code: number) => code >= 0x61 && code <= 0x7a;
export const isAlphanumeric = (code: number) => isDigit(code) || isLetter(code);
export const isIdeograph = (code: number) => code >= 0x3400 && code <= 0x9fff;

export function oneOf(characters: string): (code: number) => boolean {
  const codes = new Set([...characters].map((character) => character.charCodeAt(0)));
  return (code) => codes.has(code);
}

export const endsSentence = oneOf('。!?;\n');
export const endsClause = oneOf('。!?;\n,');

/** Emoji, spaces and light punctuation: what people put inside a word to hide it. */
export function isFiller(code: number): boolean {
  return code > 0 && !isIdeograph(code) && !isAlphanumeric(code) && !endsClause(code);
}
