// Front matter is cut into its keys here, and not by a YAML parser, which would drop `#旅行` as a
// comment, refuse a title that holds a colon, and turn `007` into a number.
import { isMap, isNode, isScalar, parseDocument } from 'yaml';
import { type Excerpt, joinLines, linesOf, slice, trim } from './excerpt.ts';

export interface Entry {
  key: Excerpt;
  /** All that follows the colon, up to the next key. */
  value: Excerpt;
}

export interface Outline {
  entries: Entry[];
  /** The first line that belongs to no key. */
  stray?: Excerpt;
}

const KEY = /^(\s*)(["']?)([\w\u3400-\u9FFF][\w\u3400-\u9FFF -]{0,40}?)\2 ?[:：](?![\\/])/;
/** These go on with the value above them, however they are indented. */
const CONTINUES = /^\s*(?:[-#＃[\]}]|$)/;

const indentOf = ({ text }: Excerpt) => text.length - text.trimStart().length;

export function outline(block: Excerpt): Outline {
  const found: { key: Excerpt; lines: Excerpt[] }[] = [];
  let keyIndent: number | undefined;
  for (const line of linesOf(block)) {
    const current = found.at(-1);
    const isDeeper = keyIndent !== undefined && indentOf(line) > keyIndent;
    const match = isDeeper ? null : KEY.exec(line.text);
    if (match) {
      const [head, indent = '', quote = '', name = ''] = match;
      keyIndent = indent.length;
      const key = { text: name, offset: line.offset + indent.length + quote.length };
      found.push({ key, lines: [slice(line, head.length)] });
    } else if (current && (isDeeper || CONTINUES.test(line.text))) {
      current.lines.push(line);
    } else if (!/^\s*(?:#|$)/.test(line.text)) {
      return { entries: [], stray: trim(line) };
    }
  }
  return { entries: found.map(({ key, lines }) => ({ key, value: joinLines(lines) })) };
}

/** The keys under a key: on the lines below it, or in braces. */
export function nestedOutline(value: Excerpt): Outline {
  const braced = trim(value);
  if (!braced.text.startsWith('{')) return outline(value);
  const { contents, errors } = parseDocument(braced.text, { schema: 'failsafe' });
  if (errors.length > 0 || !isMap(contents)) return { entries: [], stray: braced };
  const written = (node: unknown) => {
    const [start = 0, end = 0] = (isNode(node) && node.range) || [];
    return slice(braced, start, end);
  };
  const entries = contents.items.map(({ key, value: item }) => ({
    key: { ...written(key), ...(isScalar(key) && { text: String(key.value) }) },
    value: written(item),
  }));
  return { entries };
}
