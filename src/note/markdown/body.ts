// A note's body is read line by line, because the site shows it so: CommonMark's blocks would join
// lines, swallow `[name]: address`, and turn an indented paragraph into code.
import { type Excerpt, joinLines, linesOf, slice, split, trim } from './excerpt.ts';
import { parseInline, type Span } from './inline.ts';

export type BodyLine = { offset: number; spans: Span[]; quoted?: boolean } & (
  | { kind: 'blank' | 'text' | 'code' | 'rule' }
  | { kind: 'heading'; level: number }
  | { kind: 'item'; marker: string; indent: number }
  | { kind: 'row'; cells: Span[][]; isHeader: boolean }
);

export const BULLET = '•';

/** A longer body is too long for a note and for cards alike, whatever its markup. */
const LONGEST_FORMATTED = 100_000;
const FENCE = /^\s*(`{3,}|~{3,})[\w+#-]*\s*$/;
/** Not `>_<` or `>5000`. */
const QUOTE = /^ {0,3}(?:>(?:[ \t]|$|(?=[>\u3400-\u9FFF“「*])))+(?![>_])/;
const HEADING = /^ {0,3}(#{1,6})[ \t\u3000]+(?=\S)/;
const ITEM = /^([ \t]*)([-*+]|\d{1,3}[.)])[ \t]+(?:(?<=[-*+] )\[([ xX])\] +)?(?=\S)/;
const RULE = /^ {0,3}([-*_])(?: ?\1){2,80}$/;
const TABLE_DIVIDER = /^\|(?: *:?-+:? *\|)+$/;

const trimEnd = (line: Excerpt) => slice(line, 0, line.text.trimEnd().length);
const inlineOf = (line: Excerpt) => parseInline(line).flat();
const isRow = (line?: Excerpt) => /^\|.*\|$/.test(line?.text.trim() ?? '');

function itemMarker(written: string, tick: string | undefined): string {
  if (/^\d/.test(written)) return written;
  if (tick === undefined) return BULLET;
  return tick === ' ' ? '☐' : '☑';
}

/** Undefined for a line of ordinary text. */
function markedLine(line: Excerpt): BodyLine | undefined {
  const { text, offset } = line;
  if (text.trim() === '') return { kind: 'blank', offset, spans: [] };
  if (RULE.test(text)) return { kind: 'rule', offset, spans: [line] };
  const heading = HEADING.exec(text);
  if (heading) {
    const closing = / #{1,6}$/.exec(text)?.index;
    const spans = inlineOf(slice(line, heading[0].length, closing));
    return { kind: 'heading', level: heading[1]?.length ?? 1, offset, spans };
  }
  const item = ITEM.exec(text);
  if (!item) return undefined;
  const [prefix, space = '', written = '', tick] = item;
  const indent = space.replaceAll('\t', '    ').length;
  const spans = inlineOf(slice(line, prefix.length));
  return { kind: 'item', marker: itemMarker(written, tick), indent, offset, spans };
}

function quotedLine(line: Excerpt): BodyLine | undefined {
  const prefix = QUOTE.exec(line.text)?.[0];
  if (prefix === undefined) return undefined;
  const inner = slice(line, prefix.length);
  const read = markedLine(inner) ?? { kind: 'text', offset: line.offset, spans: inlineOf(inner) };
  return { ...read, quoted: true };
}

function tableRow(line: Excerpt, isHeader: boolean): BodyLine {
  const cells = split(trim(line), /(?<!\\)\|/g)
    .slice(1, -1)
    .map((cell) => inlineOf(trim(cell)));
  const bar = { text: ' | ', offset: line.offset };
  const spans = cells.flatMap((cell, index) => (index === 0 ? cell : [bar, ...cell]));
  return { kind: 'row', cells, isHeader, offset: line.offset, spans };
}

function textLines(paragraph: Excerpt[]): BodyLine[] {
  if (paragraph.length === 0) return [];
  const { offset } = joinLines(paragraph);
  return parseInline(joinLines(paragraph)).map((spans, index) => {
    const last = spans.pop();
    if (last) spans.push({ ...last, text: last.text.trimEnd() });
    return { kind: 'text', offset: paragraph[index]?.offset ?? offset, spans };
  });
}

/** For each line that opens a code block, the line that closes it. An unclosed one stays text. */
function fencePairs(lines: Excerpt[]): Map<number, number> {
  const pairs = new Map<number, number>();
  let open: { at: number; fence: string } | undefined;
  for (const [at, { text }] of lines.entries()) {
    const fence = FENCE.exec(text)?.[1];
    if (fence === undefined) continue;
    if (!open) open = { at, fence };
    else if (fence.startsWith(open.fence) && fence === text.trim()) {
      pairs.set(open.at, at);
      open = undefined;
    }
  }
  return pairs;
}

/** The lines of the code block or table that starts at `at`, and the index of its last line. */
function blockAt(lines: Excerpt[], at: number, fences: Map<number, number>) {
  const close = fences.get(at);
  if (close !== undefined) {
    const code = lines.slice(at + 1, close).map(trimEnd);
    const read = code.map((line): BodyLine => ({
      kind: 'code',
      offset: line.offset,
      spans: [line],
    }));
    return { read, last: close };
  }
  if (!isRow(lines[at]) || !TABLE_DIVIDER.test(lines[at + 1]?.text.trim() ?? '')) return undefined;
  let last = at + 1;
  while (isRow(lines[last + 1])) last++;
  const rows = lines.slice(at, last + 1).toSpliced(1, 1);
  return { read: rows.map((row, index) => tableRow(row, index === 0)), last };
}

export function withoutOuterBlanks(lines: BodyLine[]): BodyLine[] {
  const isWritten = (line: BodyLine) => line.kind !== 'blank';
  return lines.slice(lines.findIndex(isWritten), lines.findLastIndex(isWritten) + 1);
}

export function parseBody(body: Excerpt): BodyLine[] {
  if (body.text.length > LONGEST_FORMATTED) {
    return [{ kind: 'text', offset: body.offset, spans: [body] }];
  }
  const lines = linesOf(body);
  const fences = fencePairs(lines);
  const groups: BodyLine[][] = [];
  let paragraph: Excerpt[] = [];
  for (let at = 0, line = lines[0]; line; line = lines[++at]) {
    const block = blockAt(lines, at, fences);
    const marked = block ? undefined : (quotedLine(trimEnd(line)) ?? markedLine(trimEnd(line)));
    if (!block && !marked) {
      paragraph.push(line);
      continue;
    }
    groups.push(textLines(paragraph), marked ? [marked] : (block?.read ?? []));
    paragraph = [];
    at = block?.last ?? at;
  }
  return withoutOuterBlanks([...groups, textLines(paragraph)].flat());
}
