// Kinds of character in folded text, by UTF-16 unit. A place outside the text is of no kind.

/** 0 outside the text: the NaN of charCodeAt() would throw hot loops out of optimised code. */
export function codeAt(text: string, index: number): number {
  return index >= 0 && index < text.length ? text.charCodeAt(index) : 0;
}

export const isDigit = (code: number) => code >= 0x30 && code <= 0x39;
export const isLetter = (code: number) => code >= 0x61 && code <= 0x7a;
export const isAlphanumeric = (code: number) => isDigit(code) || isLetter(code);
export const isIdeograph = (code: number) => code >= 0x3400 && code <= 0x9fff;

export function oneOf(characters: string): (code: number) => boolean {
  // A table, because these are asked of every character. Its untouched pages cost nothing.
  const table = new Uint8Array(0x10000);
  for (let index = 0; index < characters.length; index++) table[characters.charCodeAt(index)] = 1;
  return (code) => table[code | 0] === 1;
}

/** Topics stand side by side without making a sentence, so `#` ends one. */
export const endsSentence = oneOf('。!?;\n#');
export const endsClause = oneOf('。!?;\n#,');

/** Emoji, spaces and light punctuation: what people put inside a word to hide it. */
export function isFiller(code: number): boolean {
  return code > 0 && !isIdeograph(code) && !isAlphanumeric(code) && !endsClause(code);
}
