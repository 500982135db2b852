// Findings for a person: where, the words in their context, what is wrong, and the fix.
import type { Finding } from '../../gate/finding.ts';
import { clip } from '../../gate/quote.ts';
import type { FieldText } from '../../note/fields.ts';
import { concat, t } from '../../system/message.ts';
import type { Line } from '../frame/command.ts';
import type { Paint } from './colour.ts';

export interface FindingsView {
  /** The texts that the findings point into. */
  texts: FieldText[];
  /** Whether a finding holds the note back, or is only advice. */
  holdsBack(finding: Finding): boolean;
  paint: Paint;
}

const CONTEXT = 10;
const LONGEST_MARKED = 40;

/** A note's own text must not break the line, steer the terminal or colour itself out of sight. */
export function oneLine(text: string): string {
  // eslint-disable-next-line no-control-regex
  return text.replaceAll('\n', '↵').replace(/[\0-\x1F\x7F-\x9F\u2028-\u202E]/g, ' ');
}

function contextBefore(text: string, end: number): string {
  const lineStart = text.lastIndexOf('\n', end - 1) + 1;
  const start = Math.max(lineStart, end - CONTEXT);
  return (start > lineStart ? '…' : '') + text.slice(start, end).replace(/^[\uDC00-\uDFFF]/, '');
}

function contextAfter(text: string, start: number): string {
  const [rest = ''] = text.slice(start, start + CONTEXT + 1).split('\n');
  return rest.length > CONTEXT ? `${clip(rest, CONTEXT)}…` : rest;
}

function excerpt(
  { field, quote, offset }: Finding,
  texts: FieldText[],
  mark: (words: string) => string,
) {
  const text = texts.find((known) => known.field === field)?.text ?? '';
  if (offset === undefined || quote === '') {
    return oneLine(quote) + (text.length > quote.length && text.startsWith(quote) ? '…' : '');
  }
  const words = quote.length > LONGEST_MARKED ? `${clip(quote, LONGEST_MARKED)}…` : quote;
  const marked = mark(`»${oneLine(words)}«`);
  // Words that were read from a picture have no context in the note.
  if (!text.startsWith(quote, offset)) return marked;
  const [before, after] = [contextBefore(text, offset), contextAfter(text, offset + quote.length)];
  return oneLine(before) + marked + oneLine(after);
}

const fieldName = ({ field }: Finding) => oneLine(field.replace(/^post\./, ''));
const position = ({ line, column }: Finding) => (line ? `${line}:${column}` : '');

function saySame(one: Finding, other?: Finding): boolean {
  return (
    one.message.en === other?.message.en && one.fix.en === other.fix.en && one.pack === other.pack
  );
}

/** Neighbours that need the same words share them. */
export function findingLines(
  findings: Finding[],
  { texts, holdsBack, paint }: FindingsView,
): Line[] {
  const widest = (cell: (finding: Finding) => string) =>
    findings.reduce((width, finding) => Math.max(width, cell(finding).length), 0);
  const [fieldWidth, positionWidth] = [widest(fieldName), widest(position)];
  const placeWidth = fieldWidth + (positionWidth > 0 ? positionWidth + 1 : 0);
  const indent = ' '.repeat(placeWidth + 6);

  return findings.flatMap((finding, index) => {
    const [colour, sign] = holdsBack(finding)
      ? (['red', '✗'] as const)
      : (['yellow', '!'] as const);
    const place = `${fieldName(finding).padEnd(fieldWidth)} ${position(finding)}`.trimEnd();
    const words = excerpt(finding, texts, (marked) => paint(colour, marked));
    const head = `  ${paint(colour, sign)} ${place.padEnd(placeWidth)}  `;
    const { message, fix, pack } = finding;
    const origin = pack ? t(`（规则包 ${pack}）`, ` (pack ${pack})`) : '';
    const said = concat(t(oneLine(message.zh), oneLine(message.en)), origin);
    const advice = concat(indent, paint('green', '→ '), t(oneLine(fix.zh), oneLine(fix.en)));
    if (saySame(finding, findings[index + 1])) return [(head + words).trimEnd()];
    return words ? [head + words, concat(indent, said), advice] : [concat(head, said), advice];
  });
}
