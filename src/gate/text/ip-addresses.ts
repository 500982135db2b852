import type { Span } from './span.ts';

const FOUR_NUMBERS =
  /(?<![\da-z]|\d[.。点])(\d{1,3})([.。点])(\d{1,3})\2(\d{1,3})\2(\d{1,3})(?!\d|[.。点]\d)/g;
const VERSION_BEFORE =
  /(?:版本?号?|固件|驱动|系统|[更升][新级][到至了]?|version|ver\.?|build|v)[ :是为]{0,2}$/;
const NO_ADDRESS_AFTER = /^ ?(?:版|固件|更新|[号月楼层节章条步年岁个天]|beta|rc)/;
const FIRST_MULTICAST = 224;

/** IPv4 addresses in folded text, leaving out version numbers, section numbers, masks and code. */
export function findIpAddresses(text: string): Span[] {
  const addresses: Span[] = [];
  for (const match of text.matchAll(FOUR_NUMBERS)) {
    const start = match.index;
    const end = start + match[0].length;
    const numbers = [match[1], match[3], match[4], match[5]].map(Number);
    const [first = 0] = numbers;
    if (first === 0 || first >= FIRST_MULTICAST || numbers.some((part) => part > 255)) continue;
    if (VERSION_BEFORE.test(text.slice(Math.max(0, start - 10), start))) continue;
    if (NO_ADDRESS_AFTER.test(text.slice(end, end + 5))) continue;
    const isStringInCode =
      /[[(,=] ?"$/.test(text.slice(Math.max(0, start - 3), start)) && text[end] === '"';
    if (!isStringInCode) addresses.push({ start, end });
  }
  return addresses;
}
