// The values of front matter, as people write them. Well-formed YAML means what YAML says.
import { isScalar, parseDocument } from 'yaml';
import { topicName } from '../topics.ts';
import { type Excerpt, joinLines, linesOf, slice, split, trim } from './excerpt.ts';

const COMMENT_LINE = /^\s*#/;
/** Among tags, `#旅行` is a tag. `# 备注`, `#- 旧标签` and `#location: 上海` are comments. */
const COMMENT_LINE_AMONG_TAGS = /^\s*#+(?:[\s-]|\w+:|$)/;
const TRAILING_COMMENT = /(?:^|\s)#(?:\s|$)/;
/** A title may hold ` # `, so a comment after free text needs two spaces before it. */
const COMMENT_AFTER_TEXT = /\s\s#(?:\s|$)|^\s?#(?:\s|$)/;
/** In double quotes, in single quotes, a comment, or text up to a comma that is not in a number. */
const BRACKET_ITEM = new RegExp(
  [
    /"(?:[^"\\]|\\[^])*"(?=\s*(?:[,，、#]|$))/,
    /'(?:[^']|'')*'(?=\s*(?:[,，、#]|$))/,
    /#\s.*/,
    /(?!(?<=["'])[，、])[^,\s](?:[^,]|(?<=\d),(?=\d{3}))*/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);
const STARTS_SCALAR = /^["'|>]/;
const DASH = /^\s*-\s*/;

const isWritten = (excerpt: Excerpt) => excerpt.text.trim() !== '';

function before(comment: RegExp, line: Excerpt): Excerpt {
  return slice(line, 0, comment.exec(line.text)?.index);
}

/** A quoted or block scalar. Undefined for one that only starts like it: `"断舍离"第三天`. */
function yamlScalar(value: Excerpt): Excerpt | undefined {
  const { text, offset } = trim(value);
  if (!STARTS_SCALAR.test(text)) return undefined;
  const { contents, errors } = parseDocument(`key: ${text}`, { schema: 'failsafe' });
  const scalar = errors.length === 0 && contents && 'get' in contents && contents.get('key', true);
  if (!isScalar(scalar)) return undefined;
  const start = /^["']/.test(text) ? 1 : text.indexOf('\n') + 1;
  return { text: String(scalar.value).trim(), offset: offset + start };
}

function plainScalar(value: Excerpt, comment: RegExp): Excerpt {
  const lines = linesOf(value)
    .filter((line, index) => index === 0 || !COMMENT_LINE.test(line.text))
    .map((line) => trim(before(comment, line)));
  // As in YAML, a line break is a space, and only a blank line breaks the text.
  const text = joinLines(lines)
    .text.trim()
    .replace(/\n(\n*)/g, (_, blank: string) => blank || ' ');
  return { text, offset: lines.find(isWritten)?.offset ?? value.offset };
}

export function readText(value: Excerpt): Excerpt {
  return yamlScalar(value) ?? plainScalar(value, COMMENT_AFTER_TEXT);
}

/** A choice, a date or an address: nothing in which ` #` could be meant as text. */
export function readWord(value: Excerpt): Excerpt {
  const word = yamlScalar(value) ?? plainScalar(value, /(?:^|\s)#/);
  return /^“.*”$/.test(word.text) ? slice(word, 1, -1) : word;
}

export function readPath(value: Excerpt): Excerpt {
  const plain = plainScalar(value, TRAILING_COMMENT);
  // "Copy as path" gives "C:\new\a.jpg", in which YAML would find a line break and a bell.
  const isCopied = /^["“].*["”]$/.test(plain.text) && /(?<!\\)\\(?![\\"])/.test(plain.text);
  const path = isCopied ? slice(plain, 1, -1) : (yamlScalar(value) ?? plain);
  const isWindowsRoot = /^(?:[a-z]:|\\\\)/i.test(path.text);
  return isWindowsRoot ? path : { ...path, text: path.text.replaceAll('\\', '/') };
}

/** The items between brackets, or undefined if the value is not a list in brackets. */
function bracketItems(value: Excerpt, commentLine: RegExp): Excerpt[] | undefined {
  const lines = linesOf(value);
  const isContent = (line: Excerpt) => isWritten(line) && !commentLine.test(line.text);
  const content = lines.slice(lines.findIndex(isContent), lines.findLastIndex(isContent) + 1);
  const list = trim(before(/(?<=[\]】])\s+#[^\]\n]*$/, joinLines(content)));
  if (!/^[[【][^]*[\]】]$/.test(list.text)) return undefined;
  const inner = slice(list, 1, -1);
  return [...inner.text.matchAll(BRACKET_ITEM)]
    .map((match) => slice(inner, match.index, match.index + match[0].length))
    .filter((item) => !commentLine.test(item.text));
}

/** Each item as written: between brackets, after a dash, or on a line of its own. */
function listItems(value: Excerpt, commentLine: RegExp): Excerpt[] {
  const inBrackets = bracketItems(value, commentLine);
  if (inBrackets) return inBrackets;
  const items: { dashAt?: number; lines: Excerpt[] }[] = [];
  for (const line of linesOf(value)) {
    const current = items.at(-1);
    const indent = line.text.search(/\S/);
    const dash = DASH.exec(line.text)?.[0];
    const isBelowDash = current?.dashAt !== undefined && (indent > current.dashAt || indent < 0);
    // A dash that is indented too far still starts an item, unless it is inside a YAML scalar.
    if (isBelowDash && (dash === undefined || STARTS_SCALAR.test(current.lines[0]?.text ?? ''))) {
      current.lines.push(line);
    } else if (dash !== undefined) {
      items.push({ dashAt: indent, lines: [slice(line, dash.length)] });
    } else if (!commentLine.test(line.text)) {
      items.push({ lines: [line] });
    }
  }
  return items.map((item) => trim(joinLines(item.lines)));
}

export function readTexts(value: Excerpt): Excerpt[] {
  return listItems(value, COMMENT_LINE).map(readText).filter(isWritten);
}

export function readPaths(value: Excerpt): Excerpt[] {
  const afterExtension = /(?<=\.\w{2,4}["'”]?) ?[,，、;；]/g;
  return listItems(value, COMMENT_LINE)
    .flatMap((item) => (yamlScalar(item) ? [item] : split(item, afterExtension)))
    .map(readPath)
    .filter(isWritten);
}

/** The names in `#a #b`, `#a#b`, `a、b` or `a, b`, without their `#`. */
function splitTags(written: Excerpt): Excerpt[] {
  // A `#` that ends a word starts no tag: `#旅行#`.
  return split(written, /[,，、;；\n]|\[话题\]#|[#＃](?![\s,，、;；"”]|$)|(?<=\s)[#＃]/g)
    .map(trim)
    .map((tag) => (/^["'“]/.test(tag.text) ? slice(tag, 1) : tag))
    .map((tag) => ({ ...tag, text: topicName(tag.text.replace(/["”]$/, '')) }))
    .filter(isWritten);
}

function uncommented(item: Excerpt): Excerpt[] {
  return linesOf(item)
    .filter((line, index) => index === 0 || !COMMENT_LINE_AMONG_TAGS.test(line.text))
    .map((line) => before(/\s#\s/, line));
}

export function readTags(value: Excerpt): Excerpt[] {
  const items = listItems(value, COMMENT_LINE_AMONG_TAGS).filter(isWritten);
  const tags = items.flatMap((item) => {
    const quoted = yamlScalar(item);
    return (quoted ? [quoted] : uncommented(item)).flatMap(splitTags);
  });
  const isOneRunOfWords = tags.length === 1 && /^[ \t]*[^\s"'[-]/.test(value.text);
  return isOneRunOfWords ? tags.flatMap((tag) => split(tag, /\s+/g)) : tags;
}
