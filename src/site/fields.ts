// Reads a reader's fields. The same rules serve a page's elements and a reply's JSON.
import type { Field, Fields, Source } from '#schemas/site-map';
import { convert } from './convert.ts';

/** What is being read. */
export interface Medium<Node> {
  select(source: Source, field: Field, scope: Node): Node[];
  /** `omitted` are the nodes of the sibling fields that this one leaves out. */
  extract(node: Node, source: Source, field: Field, omitted: Node[]): unknown;
  contains(outer: Node, inner: Node): boolean;
  /** Whether a list with no items is truly empty, and not merely out of the map's reach. */
  showsEmpty(field: Field, scope: Node): boolean;
}

interface FieldsRead {
  values: Record<string, unknown>;
  /** For each field (`cards.id` within a list), which of its sources gave it. */
  found: Record<string, number | null>;
  /** The required fields that could not be read. */
  missing: string[];
}

interface FieldRead {
  value: unknown;
  by: number | null;
  items?: FieldsRead[];
}

function absentValue(field: Field): unknown {
  if (field.type === 'list') return [];
  if (field.from.some(({ read }) => read === 'exists')) return false;
  return field.from.some(({ read }) => read === 'count') ? 0 : null;
}

function nodesOf<Node>(field: Field | undefined, scope: Node, medium: Medium<Node>): Node[] {
  return field?.from.flatMap((source) => medium.select(source, field, scope)) ?? [];
}

function readSource<Node>(
  field: Field,
  source: Source,
  nodes: Node[],
  omitted: Node[],
  medium: Medium<Node>,
): Omit<FieldRead, 'by'> {
  if (source.read === 'exists') return { value: true };
  if (source.read === 'count') {
    const kept = nodes.filter((node) => !omitted.some((inner) => medium.contains(node, inner)));
    return { value: kept.length };
  }
  const { fields } = field;
  if (field.type === 'list' && fields) {
    const items = nodes.map((node) => readFields(fields, node, medium));
    return { value: items.map(({ values }) => values), items };
  }
  const values = nodes
    .map((node) => convert(medium.extract(node, source, field, omitted), field, source))
    .filter((value) => value !== null);
  if (values.length === 0) return { value: null };
  return { value: field.type === 'list' ? values : values[0] };
}

/** The first source that gives a whole value wins. */
function readField<Node>(field: Field, omitted: Node[], scope: Node, medium: Medium<Node>) {
  let partial: FieldRead | undefined;
  for (const [by, source] of field.from.entries()) {
    const nodes = medium.select(source, field, scope);
    if (nodes.length === 0) continue;
    const read: FieldRead = { ...readSource(field, source, nodes, omitted, medium), by };
    if (read.items?.some(({ missing }) => missing.length > 0)) partial ??= read;
    else if (read.value !== null) return read;
  }
  return partial ?? { value: absentValue(field), by: null };
}

function noteItems(result: FieldsRead, listName: string, items: FieldsRead[]): void {
  for (const item of items) {
    for (const [name, by] of Object.entries(item.found)) {
      const key = `${listName}.${name}`;
      const before = result.found[key] ?? null;
      result.found[key] = by === null ? before : Math.max(by, before ?? 0);
    }
  }
  const missing = new Set(items.flatMap((item) => item.missing));
  result.missing.push(...[...missing].map((name) => `${listName}.${name}`));
}

export function readFields<Node>(fields: Fields, scope: Node, medium: Medium<Node>): FieldsRead {
  const result: FieldsRead = { values: {}, found: {}, missing: [] };
  for (const [name, field] of Object.entries(fields)) {
    const omitted = (field.omit ?? []).flatMap((other) => nodesOf(fields[other], scope, medium));
    const { value, by, items = [] }: FieldRead = readField(field, omitted, scope, medium);
    result.values[name] = value;
    result.found[name] = by;
    noteItems(result, name, items);
    if (field.required && by === null && !medium.showsEmpty(field, scope)) {
      result.missing.push(name);
    }
  }
  return result;
}
