// Tells a domain from the other things with a dot in them. A link blocks a note for good, so the
// less a name looks like a domain, the more evidence it needs.
import { isIdeograph } from './characters.ts';
import { wordList } from './word-list.ts';

/** Folded text of the form host, dot, ending, with a little of what stands around it. */
export interface DottedName {
  /** Empty where Chinese or punctuation comes before the dot. */
  host: string;
  /** As disguised, with any spaces. */
  dot: string;
  ending: string;
  /** The ending was written like the first word of a sentence. */
  isCapitalised: boolean;
  before: string;
  after: string;
}

const INTRODUCES_ADDRESS =
  /(?:网址|网站|官网|域名|链接|地址|入口|访问|登录|浏览器|搜索?|🔗|🔍)[^,。\n]{0,3}$/;
const LIST_NUMBER = /^\d{1,3}(?:\.\d{1,3})*$/;

function isKnownName({ host, ending }: DottedName): boolean {
  const labels = host.split(/[.。点]/);
  const lastLabel = labels.at(-1) ?? '';
  return (
    wordList('links.technical_names').has(`${lastLabel}.${ending}`) ||
    (wordList('links.not_hosts').has(labels[0] ?? '') && !isSureEnding(ending))
  );
}

function isSureEnding(ending: string): boolean {
  return wordList('links.sure_endings').has(ending);
}

/** `淘宝.com`, but not `学习.NET` or `好用。cc霜`. */
function isChineseDomain({ dot, ending, before, after }: DottedName): boolean {
  if (!isIdeograph(before.charCodeAt(before.length - 1)) || /^\.[a-z]{3}/.test(after)) return false;
  const runsOn = isIdeograph(after.charCodeAt(0));
  if (ending === 'com') return dot === '.' || !runsOn;
  return dot === '.' && !runsOn && ['cn', 'cc', 'vip', 'top', 'xyz'].includes(ending);
}

/** With `。` or `点` for a dot, two sentences or a time of day look just like a domain. */
function isDisguisedDomain(name: DottedName): boolean {
  const { host, dot, ending, after } = name;
  if (isSureEnding(ending)) return !name.isCapitalised || ending === 'com';
  if (/dot|dian|[([{<【]/.test(dot)) return true;
  if (!wordList('links.popular_endings').has(ending) || name.isCapitalised) return false;
  if (dot === '. ') return false;
  const mixesDigitsIn = /[a-z]\d+[a-z]|\d[a-z]{2}|^[a-z]{2,4}\d{2}/.test(host) && dot !== '。';
  const endsClause = !/^ ?[a-z0-9\u3400-\u9fff]/.test(after);
  return mixesDigitsIn || dot === '点' || (endsClause && !/[·・•]/.test(dot));
}

export function isDomain(name: DottedName, extraEndings: string[]): boolean {
  const { host, dot, ending, before, after } = name;
  const isExtra = extraEndings.includes(ending);
  if (!isExtra && !wordList('links.real_endings').has(ending)) return false;
  if (host === '') return isChineseDomain(name);
  if (/^www[.。点]./.test(host)) return true;
  if (isKnownName(name)) return false;

  const isFileType = wordList('links.file_types').has(ending) && !isExtra;
  const hasPath = /^\/[a-z0-9@#~]/.test(after) && !(isFileType && /^\/\w+\./.test(after));
  // `58.com` is a site; `16.IO模型`, `48.top命令` and `8点vip入场` are not.
  if (LIST_NUMBER.test(host)) {
    const isSite = host.length > 1 && ['com', 'cn'].includes(ending);
    return isSite || (hasPath && dot === '.' && after.length > 1 && /^\/\w*\d/.test(after));
  }
  if (hasPath && dot !== '. ') return true;
  // A call, or the middle of a longer name such as `java.net.URL` or `app.top_bar`.
  if (/^(?:\(\)|\([a-z"']|_|\.[a-z])/.test(after) && !isSureEnding(ending)) return false;

  const isIntroduced = INTRODUCES_ADDRESS.test(before);
  if (dot !== '.') return isDisguisedDomain(name) || (isIntroduced && dot === '点');
  if (isExtra || isSureEnding(ending) || wordList('links.popular_endings').has(ending)) return true;
  if (isFileType) return false;
  const isEverydayWord = wordList('links.everyday_words').has(ending);
  return isIntroduced || !(isEverydayWord || name.isCapitalised || host.length === 1);
}
