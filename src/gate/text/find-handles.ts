import type { Span } from './span.ts';

const NAME = /(?<![\w-])(?=[a-z-]{1,23}[\d_])[a-z][\w-]{4,23}(?![\w-])/g;
const PRODUCT =
  /^(?:iphone|ipad|ios|macos|android|win|windows|mate|nova|reno|find|vivo|oppo|redmi|galaxy|pixel|gpt|top|day|part|vlog|plog|step|tips?|utf|base|http|html|vue|java|python|oauth|sdk|api|ipv|sha|arm|log|web|harmonyos|emoji)[a-z]?-?\d/;

/** What could be an account's name: Latin letters with a digit or an underscore among them. */
export function findHandles(text: string): Span[] {
  return [...text.matchAll(NAME)]
    .filter(([name]) => !PRODUCT.test(name))
    .map((match) => ({ start: match.index, end: match.index + match[0].length }));
}
