import { cardErrors } from '../system/errors/cards.ts';
import { isRecord, readJson } from '../system/json.ts';
import { assertShape, type Validator } from '../system/shape.ts';

/** A stored format: one written by a newer release is refused before its shape is judged. */
export function readVersionedJson<T>(
  path: string,
  validate: Validator<T>,
  newest: number,
  maxBytes?: number,
): T {
  const value = readJson(path, maxBytes);
  if (isRecord(value) && Number(value.version) > newest) throw cardErrors.FORMAT_TOO_NEW(path);
  return assertShape(value, validate, path);
}
