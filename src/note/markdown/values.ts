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
const DASH = /^\s*-\s*/;

const isWritten = (excerpt: Excerpt) => excerpt.text.trim() !== '';

function before(comment: RegExp, line: Excerpt): Excerpt {
  return slice(line, 0, comment.exec(line.text)?.index);
}

/** A quoted or block scalar. Undefined for one that only starts like it: `"断舍离"第三天`. */
function yamlScalar(value: Excerpt): Excerpt | undefined {
  const { text, offset } = trim(value);
  if (!/^["'|>]/.test(text)) return undefined;
  const { contents, errors } = parseDocument(`key: ${text}`, { schema: 'failsafe' });
  const scalar = errors.length === 0 && contents && 'get' in contents && contents.get('key', true);
  if (!isScalar(scalar)) return undefined;
  const start = /^["']/.test(text) ? 1 : text.indexOf('\n') + 1;
  return { text: String(scalar.value).trim(), offset: offset + start };
}

function plainScalar(value: Excerpt, comment: RegExp): Excerpt {
  const lines = linesOf(value)
    .filter((line, index) => index === 0 || !COMMENT_LINE.test(line.text))
    .map((line) => trim(before(comment, line)))
    .filter(isWritten);
  const text = lines.map((line) => line.text).join(' ');
  return { text, offset: lines[0]?.offset ?? value.offset };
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
function bracketItems(lines: Excerpt[]): Excerpt[] | undefined {
  const written = lines.map((line) => trim(before(/\s#(?:\s|$)(?![^"']*["'])/, line)));
  const [first, ...rest] = written.filter(isWritten);
  if (!first || !/^[[【]/.test(first.text)) return undefined;
  const inner = [slice(first, 1), ...rest];
  const last = inner.pop();
  if (!last || !/[\]】]$/.test(last.text)) return undefined;
  // A quoted item, or text up to a comma that is not inside a number.
  const item =
    /"(?:[^"\\]|\\.)*"(?=\s*(?:[,，、]|$))|'(?:[^']|'')*'|[^,\s](?:[^,]|(?<=\d),(?=\d{3}))*/g;
  return [...inner, slice(last, 0, -1)].flatMap((line) =>
    [...line.text.matchAll(item)].map((match) => {
      const found = slice(line, match.index, match.index + match[0].length);
      return /^[，、]/.test(found.text) ? trim(slice(found, 1)) : found;
    }),
  );
}

/** Each item as written: between brackets, after a dash, or on a line of its own. */
function listItems(value: Excerpt, commentLine: RegExp): Excerpt[] {
  const lines = linesOf(value);
  const isComment = (line: Excerpt) => commentLine.test(line.text);
  const inBrackets = bracketItems(lines.filter((line) => !isComment(line)));
  if (inBrackets) return inBrackets;
  const items: { dash?: number; lines: Excerpt[] }[] = [];
  for (const line of lines) {
    const current = items.at(-1);
    const indent = line.text.search(/\S|$/);
    const dash = DASH.exec(line.text)?.[0];
    if (dash !== undefined) items.push({ dash: indent, lines: [slice(line, dash.length)] });
    else if (current?.dash !== undefined && indent > current.dash) current.lines.push(line);
    else if (!isComment(line)) items.push({ lines: [line] });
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
export function splitTags(written: Excerpt): Excerpt[] {
  // A `#` that ends a word belongs to it: `C#`, `#旅行[话题]#`.
  return split(written, /[,，、;；\n]|[#＃](?![\s,，、;；"”]|$)|(?<=\s)[#＃]/g)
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
