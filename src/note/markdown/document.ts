import { markdownErrors } from '../../system/errors/markdown.ts';
import { positionAt } from '../../system/position.ts';
import { type BodyLine, parseBody, withoutOuterBlanks } from './body.ts';
import { type Excerpt, joinLines, linesOf } from './excerpt.ts';
import { type Fields, readFrontMatter } from './front-matter.ts';
import { plainText } from './plain-text.ts';

export interface MarkdownDocument {
  fields: Fields;
  /** Without a first heading that only gives the title. */
  body: BodyLine[];
}

/** Several times what every field at its longest comes to. */
const LONGEST_FRONT_MATTER = 16_000;
const OPENS = /^-{3,}$/;
const CLOSES = /^(?:-{3,}|\.{3})$/;

export interface Sections {
  /** What stands between the two `---` lines, if the file starts with one. */
  frontMatter?: Excerpt;
  body: Excerpt;
}

export function sectionsOf(text: string, path: string): Sections {
  const whole = { text, offset: 0 };
  const lines = linesOf(whole);
  const open = lines.findIndex((line) => line.text.trim() !== '');
  const opening = lines[open];
  if (!opening || !OPENS.test(opening.text.trim())) return { body: whole };
  const close = lines.findIndex((line, at) => at > open && CLOSES.test(line.text.trimEnd()));
  if (close < 0) {
    throw markdownErrors.FRONT_MATTER_UNCLOSED({ path, ...positionAt(text, opening.offset) });
  }
  const frontMatter = joinLines(lines.slice(open + 1, close));
  if (frontMatter.text.length > LONGEST_FRONT_MATTER) {
    throw markdownErrors.FRONT_MATTER_TOO_LONG(path, LONGEST_FRONT_MATTER);
  }
  return { frontMatter, body: joinLines(lines.slice(close + 1)) };
}

/** `text` has `\n` for every line ending, and `path` names it in errors. */
export function parseDocument(text: string, path: string): MarkdownDocument {
  const sections = sectionsOf(text, path);
  const fields: Fields = sections.frontMatter
    ? readFrontMatter(sections.frontMatter, text, path)
    : new Map();
  const body = parseBody(sections.body);
  const [first] = body;
  if (first?.kind !== 'heading' || first.level > 1 || first.quoted) return { fields, body };

  const heading = plainText([first]);
  if (fields.has('post.title') && titleOf(fields) !== heading.text) return { fields, body };
  if (!fields.has('post.title')) {
    const value = { text: heading.text, offset: heading.offsetOf(0) ?? first.offset };
    fields.set('post.title', { keyOffset: first.offset, value });
  }
  return { fields, body: withoutOuterBlanks(body.slice(1)) };
}

function titleOf(fields: Fields): string {
  return (fields.get('post.title')?.value as Excerpt | undefined)?.text ?? '';
}
