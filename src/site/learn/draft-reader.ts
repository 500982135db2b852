// An override that adds a reader for an endpoint, for `site repair` to try.
import type { Field as ReaderField, Fields, SiteMap } from '#schemas/site-map';
import { type SiteOverride, validate } from '#schemas/site-override';
import { fitsPath, isCreatorHost } from '../url.ts';
import type { Endpoint } from './endpoints.ts';
import { wordsOf } from './names.ts';
import { fieldsOf, isAlways, type Shape } from './shape.ts';

const LONGEST_NAME = 36;
const MOST_FIELDS = 60;
const DEEPEST_LIST = 2;
const ENVELOPE = ['code', 'success', 'msg', 'message', 'result'];
/** A reader prints what it reads. */
const PRIVATE = /token|sign|cookie|session|secret|ticket|password|phone|mobile|mail/i;

/** The shortest end of a path that is free, in snake case: `source`, then `traffic_source`. */
function freeName(parts: string[], isTaken: (name: string) => boolean, fewest = 1): string {
  const nameOf = (some: string[]) =>
    some.flatMap(wordsOf).join('_').slice(0, LONGEST_NAME) || 'root';
  const candidates = parts.map((_, index) => nameOf(parts.slice(-(index + fewest))));
  const isFree = (name: string) => name !== 'constructor' && !isTaken(name);
  let name = candidates.find(isFree) ?? candidates[0] ?? 'root';
  for (let copy = 2; !isFree(name); copy++) name = `${candidates[0] ?? 'root'}_${copy}`;
  return name;
}

export function knownApi({ method, path }: Endpoint, map: SiteMap): string | undefined {
  return Object.entries(map.api).find(
    ([, api]) => api.method === method && fitsPath(path, api),
  )?.[0];
}

/** Each endpoint under the site map's name for it, or else under a new one. */
export function nameEndpoints(endpoints: Endpoint[], map: SiteMap): Map<string, Endpoint> {
  const named = new Map<string, Endpoint>();
  const reserved = [...Object.keys(map.api), ...Object.keys(map.readers), ...Object.keys(map)];
  for (const endpoint of endpoints) {
    const segments = endpoint.path.split('/').filter((segment) => /^[A-Za-z]/.test(segment));
    const known = knownApi(endpoint, map);
    const isTaken = (name: string) => named.has(name) || reserved.includes(name);
    named.set(known && !named.has(known) ? known : freeName(segments, isTaken, 2), endpoint);
  }
  return named;
}

function typeOf(shape: Shape): ReaderField['type'] {
  const types = [...shape.types].filter((type) => type !== 'null');
  const isOnly = (...wanted: string[]) =>
    types.length > 0 && types.every((type) => wanted.includes(type));
  if (isAlways(shape, 'time')) return 'date';
  if (isOnly('integer', 'number')) return 'number';
  if (isOnly('boolean')) return 'boolean';
  return isOnly('string', 'integer') ? 'text' : 'json';
}

function fieldFor(shape: Shape, path: string[], depth: number): ReaderField {
  const from = [path.length > 0 ? { path: path.join('.') } : {}];
  const fields = shape.items && depth < DEEPEST_LIST ? fieldsFor(shape.items, depth + 1) : {};
  return Object.keys(fields).length > 0
    ? { type: 'list', from, fields }
    : { type: typeOf(shape), from };
}

function fieldsFor(shape: Shape, depth: number): Fields {
  const fields = new Map<string, ReaderField>();
  const wanted = fieldsOf(shape).filter(({ path }) => {
    const isEnvelope = depth === 0 && ENVELOPE.includes(path.join('.'));
    return !isEnvelope && !path.some((key) => PRIVATE.test(key));
  });
  for (const { path, shape: each } of wanted.slice(0, MOST_FIELDS)) {
    fields.set(
      freeName(path, (name) => fields.has(name)),
      fieldFor(each, path, depth),
    );
  }
  return Object.fromEntries(fields);
}

/**
 * `known` is the site map's name for the call, if it has one. Undefined where there is nothing to
 * read, or where an override could not hold it.
 */
export function draftReader(
  name: string,
  endpoint: Endpoint,
  known?: string,
): SiteOverride | undefined {
  const { method, path, success, hosts } = endpoint;
  const fields = success.items ? { items: fieldFor(success, [], 0) } : fieldsFor(success, 0);
  const all = Object.values(fields);
  // With one field required, a reply of another shape fails instead of reading as all nulls.
  const anchor = all.find(({ type }) => type === 'list') ?? all.find(({ type }) => type !== 'json');
  if (!anchor || ![...hosts].some(isCreatorHost)) return undefined;
  anchor.required = true;
  const reader = {
    about: `Drafted from a recording of ${method} ${path}`,
    api: known ?? name,
    fields,
  };
  const api = known ? undefined : { [name]: { method, path } };
  const override = { version: 1, api, readers: { [name]: reader } };
  return validate(override) ? override : undefined;
}
