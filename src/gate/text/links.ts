import { isAlphanumeric, isIdeograph } from './characters.ts';
import { isDomain, type DottedName } from './domains.ts';
import { fold, type Folded } from './fold.ts';
import { findIpAddresses } from './ip-addresses.ts';
import type { Span } from './span.ts';

// Every repeat is bounded or ends its pattern, so no text makes these go back over themselves.
const WITH_SCHEME =
  /(?:h[tx]{2}ps?|ftp) ?: ?\/ ?\/ ?[a-z0-9\u4e00-\u9fff[]|(?<![a-z])[a-z]{2,16}:\/\/[a-z0-9]/g;
const DOT = String.raw` ?(?:[.。点丶·・•]|[([{<【](?:[.。点]|dot)[)\]}>】]|(?<= )(?:dot|dian)(?= )) ?`;
const DOT_AND_ENDING = new RegExp(`(${DOT})([a-z]{2,24})(?![a-z0-9])`, 'g');
const REST_OF_URL = /[\w\-.~:/?#@!$&*+=%]*/y;
const LONGEST_HOST = 253;

function endOfUrl(text: string, from: number): number {
  REST_OF_URL.lastIndex = from;
  let end = from + (REST_OF_URL.exec(text)?.[0].length ?? 0);
  while (end > from && '.:?!#*~'.includes(text.charAt(end - 1))) end--;
  return end;
}

/** Where the labels before a dot begin: `www。example` in `见www。example。com`. */
function startOfHost(text: string, dot: number): number {
  let start = dot;
  while (dot - start < LONGEST_HOST) {
    const isJoint = '.-。点'.includes(text.charAt(start - 1)) && start < dot;
    if (!isAlphanumeric(text.charCodeAt(start - (isJoint ? 2 : 1)))) break;
    start--;
  }
  return start;
}

function findUrls(text: string): Span[] {
  const urls: Span[] = [];
  WITH_SCHEME.lastIndex = 0;
  for (let match; (match = WITH_SCHEME.exec(text));) {
    WITH_SCHEME.lastIndex = endOfUrl(text, WITH_SCHEME.lastIndex);
    urls.push({ start: match.index, end: WITH_SCHEME.lastIndex });
  }
  return urls;
}

function findDomains(source: string, folded: Folded, extraEndings: string[]): Span[] {
  const { text } = folded;
  const domains: Span[] = [];
  DOT_AND_ENDING.lastIndex = 0;
  for (let match; (match = DOT_AND_ENDING.exec(text));) {
    const [whole, dot = '', ending = ''] = match;
    const start = startOfHost(text, match.index);
    const end = match.index + whole.length;
    const written = folded.sourceSpan(end - ending.length, end);
    const name: DottedName = {
      host: text.slice(start, match.index),
      dot,
      ending,
      isCapitalised: /^[A-Z][a-z]/.test(source.slice(written.start, written.end)),
      before: text.slice(Math.max(0, start - 8), start),
      after: text.slice(end, end + 8),
    };
    if (!isDomain(name, extraEndings)) continue;
    const goesOn = /^(?:[/?]|:\d|\.[a-z])/.test(name.after);
    DOT_AND_ENDING.lastIndex = goesOn ? endOfUrl(text, end) : end;
    // A Chinese name has no edge to find, so the quote takes its last two characters.
    const isChinese = name.host === '' && isIdeograph(text.charCodeAt(start - 2));
    domains.push({ start: isChinese ? start - 2 : start, end: DOT_AND_ENDING.lastIndex });
  }
  return domains;
}

function merged(spans: Span[]): Span[] {
  const result: Span[] = [];
  for (const span of spans.sort((one, other) => one.start - other.start)) {
    const last = result.at(-1);
    if (last && span.start < last.end) last.end = Math.max(last.end, span.end);
    else result.push(span);
  }
  return result;
}

/** Links, as spans of the folded text. */
export function findFoldedLinks(source: string, folded: Folded, extraTlds: string[]): Span[] {
  const { text } = folded;
  const extraEndings = extraTlds.map((tld) => tld.toLowerCase().replace(/^\./, ''));
  const addresses = findIpAddresses(text).map(({ start, end }) => ({
    start,
    end: /^(?:\/|:\d)/.test(text.slice(end, end + 2))
      ? endOfUrl(text.slice(0, end + 200), end)
      : end,
  }));
  return merged(findUrls(text).concat(findDomains(source, folded, extraEndings), addresses));
}

/** URLs, domains and IP addresses in any disguise, in order, as spans of the text as written. */
export function findLinks(text: string, extraTlds: string[] = []): Span[] {
  const folded = fold(text);
  const links = findFoldedLinks(text, folded, extraTlds);
  return merged(links.map(({ start, end }) => folded.sourceSpan(start, end)));
}
