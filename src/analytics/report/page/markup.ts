// HTML in which every value is text unless it is itself markup, and in either language.
import { escapeHtml } from '../../../system/html.ts';
import { type Lang, type Message, say } from '../../../system/message.ts';

export type Markup = (lang: Lang) => string;
export type Content = Markup | Message | string | number | false | null | undefined | Content[];

function render(content: Content, lang: Lang): string {
  if (typeof content === 'function') return content(lang);
  if (typeof content === 'number') return String(content);
  if (Array.isArray(content)) return content.map((item) => render(item, lang)).join('');
  return content ? escapeHtml(say(content, lang)) : '';
}

const compacted = new WeakMap<TemplateStringsArray, string[]>();

/** The indentation of a template would be half the size of a long table. */
function compact(strings: TemplateStringsArray): string[] {
  const pieces = compacted.get(strings) ?? strings.map((piece) => piece.replace(/\n\s*/g, '\n'));
  compacted.set(strings, pieces);
  return pieces;
}

export function html(strings: TemplateStringsArray, ...values: Content[]): Markup {
  return (lang) =>
    compact(strings).reduce((page, piece, at) => page + render(values[at - 1], lang) + piece);
}
