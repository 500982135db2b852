import { MB } from '../../system/bytes.ts';
import type { Body } from './recording.ts';

export const MAX_BODY_BYTES = 8 * MB;
export const JSON_TYPE = 'application/json';
const FORM_TYPE = 'application/x-www-form-urlencoded';

/** The object or array that a text spells, if it spells one. */
export function jsonIn(text: string | undefined): object | undefined {
  if (text === undefined || text.length > MAX_BODY_BYTES || !/^\s*[[{]/.test(text))
    return undefined;
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A query or a form as an object, with numbers as numbers so that they get their type. */
export function fieldsIn(query: string): Record<string, unknown> {
  const typed = (value: string) => (/^-?(0|[1-9]\d{0,14})$/.test(value) ? Number(value) : value);
  return Object.fromEntries(
    [...new URLSearchParams(query)].map(([name, value]) => [name, typed(value)]),
  );
}

export function requestContent({ mediaType, text }: Body) {
  const json = jsonIn(text);
  if (json) return { mediaType: JSON_TYPE, value: json };
  const isForm = text && text.length <= MAX_BODY_BYTES && mediaType.startsWith(FORM_TYPE);
  return isForm ? { mediaType: FORM_TYPE, value: fieldsIn(text) } : undefined;
}
