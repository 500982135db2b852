import { visit } from 'jsonc-parser';
import { MB } from './bytes.ts';
import { fileErrors } from './errors/files.ts';
import { positionAt } from './position.ts';
import { readText } from './read-file.ts';
import { assertShape, type Validator } from './shape.ts';

/** JSON.parse does not always say where, and its message quotes the file, which may hold cookies. */
function firstErrorOffset(text: string): number {
  let firstOffset = 0;
  const onError = (_kind: unknown, offset: number) => {
    firstOffset = offset;
    throw new SyntaxError('stop at the first error');
  };
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch {
    // Either the first error was found, or the nesting is too deep to look further.
  }
  return firstOffset;
}

/** `path` names the text's origin in errors. */
export function parseJson(text: string, path: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    if (text.trim() === '') throw fileErrors.FILE_EMPTY(path);
    const { line, column } = positionAt(text, firstErrorOffset(text));
    throw fileErrors.JSON_BROKEN(path, line, column);
  }
}

export function readJson(path: string, maxBytes = MB): unknown {
  return parseJson(readText(path, maxBytes), path);
}

export function readValidJson<T>(path: string, validate: Validator<T>, maxBytes = MB): T {
  return assertShape(readJson(path, maxBytes), validate, path);
}

/** For a stored format with a numeric `version`, of which this release knows up to `newest`. */
export function readVersionedJson<T>(
  path: string,
  validate: Validator<T>,
  newest: number,
  maxBytes = MB,
): T {
  const value = readJson(path, maxBytes);
  if (isRecord(value) && Number(value.version) > newest) throw fileErrors.FORMAT_TOO_NEW(path);
  return assertShape(value, validate, path);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
