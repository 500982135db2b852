// The shape that several samples of a value share. No value is kept, not even as an example.
import { isRecord } from '../../system/json.ts';
import { JSON_TYPE, jsonIn } from './bodies.ts';
import { MAX_DEPTH, type NameFilter } from './names.ts';

const MOST_PROPERTIES = 200;

type JsonType = 'null' | 'boolean' | 'integer' | 'number' | 'string' | 'array' | 'object';
type Format = 'time' | 'uri' | 'none';

export interface Shape {
  samples: number;
  types: Set<JsonType>;
  formats: Set<Format>;
  /** How many of the samples were objects. */
  objects: number;
  properties: Map<string, Shape>;
  /** Of the values whose keys were withheld, as in a map keyed by id. */
  others?: Shape;
  items?: Shape;
  /** Of JSON inside a string. */
  content?: Shape;
}

export interface Schema {
  type?: JsonType | JsonType[];
  format?: string;
  description?: string;
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema;
  items?: Schema;
  contentMediaType?: string;
  contentSchema?: Schema;
}

export function emptyShape(): Shape {
  return { samples: 0, types: new Set(), formats: new Set(), objects: 0, properties: new Map() };
}

function typeOf(value: unknown): JsonType {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  return Number.isInteger(value) ? 'integer' : (typeof value as JsonType);
}

function formatOf(value: unknown): Format {
  if (typeof value === 'number') return value > 1.2e12 && value < 4.2e12 ? 'time' : 'none';
  if (typeof value !== 'string') return 'none';
  if (/^\d{4}-\d\d-\d\d([ T]\d\d:\d\d|$)/.test(value)) return 'time';
  return /^https?:\/\/\S+$/.test(value) ? 'uri' : 'none';
}

function propertyOf(shape: Shape, key: string, names: NameFilter): Shape {
  const known = shape.properties.get(key);
  if (known) return known;
  if (shape.properties.size >= MOST_PROPERTIES || !names.allows(key))
    return (shape.others ??= emptyShape());
  const added = emptyShape();
  shape.properties.set(key, added);
  return added;
}

export function addSample(shape: Shape, value: unknown, names: NameFilter, depth = 0): void {
  if (shape.samples++ === 0) names.variety.countField();
  shape.types.add(typeOf(value));
  if (value !== null) shape.formats.add(formatOf(value));
  if (value === null || depth >= MAX_DEPTH) return;
  if (typeof value === 'string') {
    const nested = jsonIn(value);
    if (nested) addSample((shape.content ??= emptyShape()), nested, names, depth + 1);
  } else if (Array.isArray(value)) {
    for (const item of value) addSample((shape.items ??= emptyShape()), item, names, depth + 1);
  } else if (isRecord(value)) {
    shape.objects++;
    for (const key of Object.keys(value)) {
      addSample(propertyOf(shape, key, names), value[key], names, depth + 1);
    }
  }
}

export const isAlways = (shape: Shape, format: Format) =>
  shape.formats.size === 1 && shape.formats.has(format);

export function schemaOf(shape: Shape): Schema {
  const types = [...shape.types]
    .filter((type) => type !== 'integer' || !shape.types.has('number'))
    .sort();
  const schema: Schema = { type: types.length === 1 ? types[0] : types };
  if (isAlways(shape, 'uri')) schema.format = 'uri';
  if (isAlways(shape, 'time')) schema.description = 'Looks like a time.';
  if (shape.properties.size > 0) {
    const properties = [...shape.properties];
    const required = properties
      .filter(([, { samples }]) => samples === shape.objects)
      .map(([key]) => key);
    schema.properties = Object.fromEntries(properties.map(([key, each]) => [key, schemaOf(each)]));
    if (required.length > 0) schema.required = required;
  }
  if (shape.others) schema.additionalProperties = schemaOf(shape.others);
  if (shape.items) schema.items = schemaOf(shape.items);
  if (shape.content)
    Object.assign(schema, { contentMediaType: JSON_TYPE, contentSchema: schemaOf(shape.content) });
  return schema;
}

export interface Field {
  /** Keys from the top, such as `['data', 'total']`. */
  path: string[];
  shape: Shape;
}

/** Every value that is reached through objects alone, the nearest first. */
export function fieldsOf(shape: Shape, path: string[] = []): Field[] {
  return [...shape.properties]
    .flatMap(([key, each]) =>
      each.objects > 0 ? fieldsOf(each, [...path, key]) : [{ path: [...path, key], shape: each }],
    )
    .sort((a, b) => a.path.length - b.path.length);
}
