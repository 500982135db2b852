// Everything here comes from a stranger's page. It is data to compare and to quote, never to obey.
import { Readability } from '@mozilla/readability';
import { parseHTML } from 'linkedom';
import { sourceErrors } from '../../../system/errors/source.ts';

export interface Page {
  /** Every title that the page gives itself. */
  titles: string[];
  /** The article, a paragraph a line. */
  article: string;
  /** All visible text but menus and footers, where a dateline often stands outside the article. */
  surroundings: string;
  /** The times of publishing and editing that its markup states. */
  statedTimes: string[];
}

/** Readability's time grows with the number of tags times their depth. */
const MOST_TAGS = 60_000;
const DEEPEST = 200;
const TEXT_NODE = 3;

const BLOCK = /^(p|div|br|li|tr|h\d|section|article|header|blockquote|pre|figcaption|d[dt])$/i;
const CELL = /^t[dh]$/i;
const NOT_ARTICLE = 'script, style, template, svg, nav, aside, footer, [hidden]';
const HIDING_STYLE = /display\s*:\s*none/i;
const TIME_NAME =
  /^(article:(published|modified)_time|og:(release_date|published_time)|date(published|modified)?|pub(lish)?_?(date|time)|dc\.date)$/i;
const TIME_IN_JSON = /"date(?:Published|Modified)"\s*:\s*"([^"]{8,40})"/g;

const tidy = (text: string) => text.replace(/\s+/g, ' ').trim();

function parse(html: string): Document {
  if (html.split('<').length > 2 * MOST_TAGS) throw sourceErrors.PAGE_TOO_TANGLED();
  // linkedom does not supply the tags that HTML lets a page leave out.
  const isWhole = /<html[\s>]/i.test(html) && /<body[\s>]/i.test(html);
  const inner = () => html.replace(/<\/?(!doctype|html|head|body)\b[^<>]*>/gi, '');
  const { document } = parseHTML(
    isWhole ? html : `<html><head></head><body>${inner()}</body></html>`,
  );
  let level: Element[] = [document.documentElement];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > DEEPEST) throw sourceErrors.PAGE_TOO_TANGLED();
    level = level.flatMap(({ children }) => [...children]);
  }
  return document;
}

function textOf(node: Node): string {
  if (node.nodeType === TEXT_NODE) return node.textContent?.replace(/\s+/g, ' ') ?? '';
  const inner = [...node.childNodes].map(textOf).join('');
  if (CELL.test(node.nodeName)) return `${inner} | `;
  return BLOCK.test(node.nodeName) ? `\n${inner}\n` : inner;
}

const linesOf = (node: Node) => textOf(node).split('\n').map(tidy).filter(Boolean).join('\n');

function metaContents(document: Document, wanted: RegExp): string[] {
  return [...document.querySelectorAll('meta[content]')]
    .filter((meta) =>
      ['property', 'name', 'itemprop'].some((key) => wanted.test(meta.getAttribute(key) ?? '')),
    )
    .map((meta) => meta.getAttribute('content') ?? '');
}

function statedTimes(document: Document): string[] {
  const inJson = [...document.querySelectorAll('script[type="application/ld+json"]')]
    .flatMap(({ textContent }) => [...textContent.matchAll(TIME_IN_JSON)])
    .map(([, time = '']) => time);
  const inArticle = document.querySelector('article time[datetime], header time[datetime]');
  const stated = [...metaContents(document, TIME_NAME), ...inJson];
  return stated.length > 0 || !inArticle ? stated : [inArticle.getAttribute('datetime') ?? ''];
}

function dropWhatIsNotRead(document: Document): void {
  for (const element of document.querySelectorAll(`${NOT_ARTICLE}, title`)) element.remove();
  for (const element of document.querySelectorAll('[style]')) {
    if (HIDING_STYLE.test(element.getAttribute('style') ?? '')) element.remove();
    // WeChat articles are hidden until a script shows them, and Readability would believe it.
    else element.removeAttribute('style');
  }
}

function fromHtml(html: string): Page {
  const document = parse(html);
  const titles = [
    ...['title', 'h1'].map((tag) => document.querySelector(tag)?.textContent ?? ''),
    ...metaContents(document, /^(og|twitter):title$/),
  ];
  const stated = statedTimes(document);
  dropWhatIsNotRead(document);
  // Read before Readability, which takes the document apart.
  const surroundings = linesOf(document.body);
  const content = new Readability(document, { serializer: linesOf, charThreshold: 140 }).parse()
    ?.content;
  return {
    titles: [...new Set(titles.map(tidy).filter(Boolean))],
    article: content ?? surroundings,
    surroundings,
    statedTimes: stated,
  };
}

/** HTML, or plain text whose first line is its title. */
export function pageOf(text: string): Page {
  if (/<(!doctype|html|head|title|body|p|div|article|h1|script|br)[\s>/]/i.test(text))
    return fromHtml(text);
  const article = text.trim();
  return {
    titles: article.split('\n', 1).map(tidy),
    article,
    surroundings: article,
    statedTimes: [],
  };
}
