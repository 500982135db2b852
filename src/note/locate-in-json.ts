import { findNodeAtLocation, type Node, parseTree } from 'jsonc-parser';
import { positionAt } from '../system/position.ts';
import type { Note } from './note.ts';

const LINE_BREAK_AS_WRITTEN = /^(\\\\r\\\\n|\\\\n|\\r\\n|\\r|\\n|\\u2028|\\u2029)/;

function pathOf(field: string): (string | number)[] {
  return (field.match(/[^.[\]]+/g) ?? []).map((part) => (/^\d+$/.test(part) ? Number(part) : part));
}

/** How many characters of a JSON string, from `at`, stand for one UTF-16 unit of the field. */
function writtenWidth(json: string, at: number, isBody: boolean): number {
  if (json[at] !== '\\') return 1;
  const lineBreak = isBody ? LINE_BREAK_AS_WRITTEN.exec(json.slice(at, at + 6)) : null;
  return lineBreak?.[0].length ?? (json[at + 1] === 'u' ? 6 : 2);
}

/** The units that loading dropped from the start of the field: blanks, and the `#` of a tag. */
function droppedUnits(field: string, value: string): number {
  if (/^post\.(tags|real_topics)/.test(field)) return /^[\s#＃]*/.exec(value)?.[0].length ?? 0;
  const text = field === 'post.body' ? value.replace(/\\r\\n|\\n|\r\n/g, '\n') : value;
  return text.length - text.trimStart().length;
}

/** The file is parsed for positions only when a finding asks for one. */
export function jsonLocator(json: string): NonNullable<Note['locate']> {
  let tree: Node | undefined;
  return (field, offset) => {
    try {
      tree ??= parseTree(json);
    } catch {
      // Nesting too deep for this parser costs the position, not the verdict.
      return undefined;
    }
    const node = tree && findNodeAtLocation(tree, pathOf(field));
    if (node?.type !== 'string') return node && positionAt(json, node.offset);
    const closingQuote = node.offset + node.length - 1;
    let at = node.offset + 1;
    for (let left = droppedUnits(field, node.value) + offset; left > 0; left--) {
      at = Math.min(at + writtenWidth(json, at, field === 'post.body'), closingQuote);
    }
    return positionAt(json, at);
  };
}
