// How a list is paged, as far as the names of its parameters and fields tell.
import type { Endpoint } from './endpoints.ts';
import { type Field, fieldsOf } from './shape.ts';

const STYLES = {
  page: /^(page|page_?(num|no|number|index)|current(_?page)?)$/i,
  cursor: /cursor|^(page_?token|last_?id|after)$/i,
  offset: /^(offset|start|skip)$/i,
};
const SIZE = /^((page_?)?size|limit|per_?page|num|count)$/i;
const TOTAL = /^total(_?(count|num))?$/i;
const MORE = /^(has_?(more|next)|next(_?(page|cursor))?|cursor|page)$/i;

export interface Paging {
  style: keyof typeof STYLES;
  parameter: string;
  size_parameter: string | null;
  /** Where the answer holds its list, its total, and its sign of a next page. */
  items: string | null;
  total: string | null;
  more: string | null;
  pages_seen: number;
}

export const isPositionName = (name: string) =>
  Object.values(STYLES).some((form) => form.test(name));

export function pagingOf({ query, request, success, positions }: Endpoint): Paging | null {
  const asked = [...query.properties.keys(), ...(request?.shape.properties.keys() ?? [])];
  const parameter = asked.find(isPositionName);
  const style = Object.entries(STYLES).find(([, form]) => form.test(parameter ?? ''))?.[0];
  if (!parameter) return null;
  const fields = fieldsOf(success);
  const named = (form: RegExp) => fields.find(({ path }) => form.test(path.at(-1) ?? ''));
  const itemCount = ({ shape }: Field) => shape.items?.objects ?? 0;
  const [longest] = fields.filter(itemCount).sort((a, b) => itemCount(b) - itemCount(a));
  return {
    style: style as Paging['style'],
    parameter,
    size_parameter: asked.find((name) => SIZE.test(name)) ?? null,
    items: longest?.path.join('.') ?? null,
    total: named(TOTAL)?.path.join('.') ?? null,
    more: named(MORE)?.path.join('.') ?? null,
    pages_seen: positions.size,
  };
}
