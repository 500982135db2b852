import type { Field, Fields } from '#schemas/site-map';
import { isRecord } from '../system/json.ts';

const isText = (value: unknown) => typeof value === 'string';

function fits(value: unknown, field: Field): boolean {
  const { type, fields } = field;
  if (type === 'json') return value !== undefined;
  if (type === 'list') {
    return (
      Array.isArray(value) && value.every(fields ? (item) => fitsFields(item, fields) : isText)
    );
  }
  if (value === null) return !field.required;
  if (type === 'lines') return Array.isArray(value) && value.every(isText);
  return type === 'number' || type === 'boolean' ? typeof value === type : isText(value);
}

/** A reading is a file that anyone may have edited, so its values are held against the reader. */
export function fitsFields(values: unknown, fields: Fields): boolean {
  return (
    isRecord(values) && Object.entries(fields).every(([name, field]) => fits(values[name], field))
  );
}
