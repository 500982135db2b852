import type { FieldText } from '../note/fields.ts';
import type { Finding } from './finding.ts';
import type { Span } from './text/span.ts';

export type Place = Pick<Finding, 'field' | 'quote' | 'offset'>;

const LONGEST_QUOTE = 120;
const OPENING = 24;

/** Never ends between the halves of an emoji. */
export function clip(text: string, most = LONGEST_QUOTE): string {
  return text.length <= most ? text : text.slice(0, most).replace(/[\uD800-\uDBFF]$/, '');
}

/** Words inside a field, or with no span the whole of it. */
export function wordsAt({ field, text }: FieldText, span?: Span): Place {
  const { start = 0, end = text.length } = span ?? {};
  return { field, quote: clip(text.slice(start, end)), offset: start };
}

/** For a fault of the field as a whole, such as something that it lacks. No words are marked. */
export function openingOf(field: string, text: string): Place {
  return { field, quote: clip(text, OPENING) };
}

export function spanOf({ 0: match, index }: RegExpExecArray): Span {
  return { start: index, end: index + match.length };
}
