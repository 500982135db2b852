// The content rules over a file of many notes, one JSON object a line.
import { validate } from '#schemas/scan-line';
import type { FieldText } from '../note/fields.ts';
import { MB } from '../system/bytes.ts';
import { isXhsError, type XhsError } from '../system/errors/error.ts';
import { fileErrors } from '../system/errors/files.ts';
import { gateErrors } from '../system/errors/gate.ts';
import { readLines, type TextLine } from '../system/read-lines.ts';
import { assertShape } from '../system/shape.ts';
import { judgeTexts } from './review/review-texts.ts';
import { loadRulebook, type Rulebook } from './review/rulebook.ts';
import type { Judgement } from './review/score.ts';

export interface ScannedNote extends Judgement {
  line: number;
  id: string | number;
  texts: FieldText[];
}

export interface BadLine {
  line: number;
  error: XhsError;
}

export type Scanned = ScannedNote | BadLine;

const MOST_LINE_BYTES = MB;

function parseLine(line: TextLine, path: string) {
  if ('fault' in line) {
    throw line.fault === 'too_long'
      ? gateErrors.LINE_TOO_LONG(MOST_LINE_BYTES)
      : gateErrors.LINE_NOT_TEXT();
  }
  let value: unknown;
  try {
    value = JSON.parse(line.text);
  } catch {
    throw gateErrors.LINE_NOT_JSON();
  }
  return assertShape(value, validate, `${path}:${line.number}`);
}

function scanLine(line: TextLine, path: string, rulebook: Rulebook): Scanned {
  try {
    const { id, title, body, sponsored } = parseLine(line, path);
    const texts = [
      ...(title ? [{ field: 'title', text: title }] : []),
      { field: 'body', text: body },
    ];
    const judgement = judgeTexts(texts, rulebook, { sponsored: sponsored ?? false });
    return { line: line.number, id: id ?? line.number, texts, ...judgement };
  } catch (error) {
    if (!isXhsError(error)) throw error;
    return { line: line.number, error };
  }
}

/** Answers in the file's order, a batch at a time. A bad line is an answer too; a blank one is not. */
export async function* scanFile(path: string, policyFile?: string): AsyncGenerator<Scanned[]> {
  const rulebook = await loadRulebook(policyFile);
  let isEmpty = true;
  for await (const lines of readLines(path, MOST_LINE_BYTES)) {
    const filled = lines.filter((line) => 'fault' in line || line.text.trim() !== '');
    isEmpty &&= filled.length === 0;
    yield filled.map((line) => scanLine(line, path, rulebook));
  }
  if (isEmpty) throw fileErrors.FILE_EMPTY(path);
}
