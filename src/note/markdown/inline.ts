// Emphasis, code and escapes. Links, images and HTML are left as written, where the gate sees them.
import markdownIt, { type MarkdownIt, type Token } from 'markdown-it';
import { type Excerpt, linesOf } from './excerpt.ts';

export interface Span extends Excerpt {
  strong?: boolean;
  emphasis?: boolean;
  struck?: boolean;
  code?: boolean;
}

const STYLE_OF_TAG = { strong: 'strong', em: 'emphasis', s: 'struck' } as const;
const MAY_HOLD_MARKUP = /[*_~`\\&]/;
/** Any other backslash is part of a face or a path: `\(^o^)/`, `\\server`. */
const REAL_ESCAPE = /^\\[*_`~#>[\]<|.+!-]$/;
const DIGIT = /\d/;
const LATIN = /[a-z\d]/i;
const CHINESE = /[\u3400-\u9FFF]/;
const STARTS_WORDS = /[a-z\d\u00C0-\u024F\u3040-\u30FF\u3400-\u9FFF\uAC00-\uD7AF“「《"`*{]/i;

const isSpace = (character: string) => character.trim() === '';

/**
 * CommonMark refuses `**粗体。**后文`, and eats the stars of `牛奶*2 鸡蛋*3`, `138****5678` and
 * `(*^▽^*)`. Creators mean the opposite in each case.
 */
function meantAsMarkup(run: string, before: string, after: string) {
  const isMask = run.length > 3 || (DIGIT.test(before) && DIGIT.test(after));
  if (isMask) return { can_open: false, can_close: false };
  if (run.length > 1) {
    const isDrawl = run.startsWith('~') && CHINESE.test(before) && CHINESE.test(after);
    return { can_open: !isSpace(after) && !isDrawl, can_close: !isSpace(before) };
  }
  const isTimesSign = LATIN.test(before) || (!isSpace(before) && DIGIT.test(after));
  return { can_open: STARTS_WORDS.test(after) && !isTimesSign, can_close: !isSpace(before) };
}

function createParser(): MarkdownIt {
  const parser = markdownIt('zero');
  parser.enable(['emphasis', 'strikethrough', 'backticks', 'escape', 'entity']);
  parser.disable('text_join');
  parser.inline.State = class extends parser.inline.State {
    override scanDelims(start: number, canSplitWord: boolean) {
      const standard = super.scanDelims(start, canSplitWord);
      const end = start + standard.length;
      const [before, after] = [this.src.charAt(start - 1), this.src.charAt(end)];
      const meant = meantAsMarkup(this.src.slice(start, end), before, after);
      if (canSplitWord) return { ...standard, ...meant };
      // Underscores keep the standard's limits too, which spare snake_case.
      return { ...standard, can_open: standard.can_open && meant.can_open };
    }
  };
  return parser;
}

let parser: MarkdownIt | undefined;

/** What a token shows, where that starts, and where the token ends, given that it starts at `at`. */
function readToken(token: Token, source: string, at: number) {
  if (token.type === 'text') {
    return { text: token.content, start: at, end: at + token.content.length };
  }
  if (token.type === 'hardbreak') {
    const end = at + 2 + source.slice(at + 2).search(/[^ \t]|$/);
    return { text: source.slice(at + 1, end), start: at + 1, end };
  }
  const afterMarkup = at + token.markup.length;
  if (token.type === 'code_inline') {
    const next = source.slice(afterMarkup, afterMarkup + token.content.length);
    const padding = next.replaceAll('\n', ' ') === token.content ? 0 : 1;
    const [start, stop] = [afterMarkup + padding, afterMarkup + padding + token.content.length];
    return { text: source.slice(start, stop), start, end: stop + padding + token.markup.length };
  }
  if (token.type !== 'text_special') return { text: '', start: at, end: afterMarkup };
  if (token.info === 'entity') return { text: token.content, start: at, end: afterMarkup };
  const start = REAL_ESCAPE.test(token.markup) ? at + 1 : at;
  return { text: source.slice(start, afterMarkup), start, end: afterMarkup };
}

function spansOf(paragraph: Excerpt): Span[] {
  if (!MAY_HOLD_MARKUP.test(paragraph.text)) return [paragraph];
  parser ??= createParser();
  const depth = { strong: 0, emphasis: 0, struck: 0 };
  const spans: Span[] = [];
  let at = 0;
  for (const token of parser.parseInline(paragraph.text, {})[0]?.children ?? []) {
    const { text, start, end } = readToken(token, paragraph.text, at);
    at = end;
    if (token.nesting !== 0) {
      depth[STYLE_OF_TAG[token.tag as keyof typeof STYLE_OF_TAG]] += token.nesting;
    }
    if (text === '') continue;
    spans.push({
      text,
      offset: paragraph.offset + start,
      strong: depth.strong > 0,
      emphasis: depth.emphasis > 0,
      struck: depth.struck > 0,
      code: token.type === 'code_inline',
    });
  }
  return spans;
}

/** One list of spans for each line of the paragraph. Emphasis may run on from line to line. */
export function parseInline(paragraph: Excerpt): Span[][] {
  const lines: Span[][] = [[]];
  for (const span of spansOf(paragraph)) {
    for (const [index, part] of linesOf(span).entries()) {
      if (index > 0) lines.push([]);
      if (part.text !== '') lines.at(-1)?.push({ ...span, ...part });
    }
  }
  return lines;
}
