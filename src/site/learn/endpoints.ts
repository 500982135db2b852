// Groups the Creator Center's calls by method and templated path.
import { builtInMap } from '../map.ts';
import { classifyUrl, isCreatorHost } from '../url.ts';
import { fieldsIn, jsonIn, requestContent } from './bodies.ts';
import { NameFilter } from './names.ts';
import { isPositionName } from './paging.ts';
import type { Call } from './recording.ts';
import { addSample, emptyShape, type Shape } from './shape.ts';

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];
const MOST_SEGMENTS = 16;
export const MOST_ENDPOINTS = 500;

export interface Endpoint {
  method: string;
  /** With `{id}` for each segment that was withheld. */
  path: string;
  hosts: Set<string>;
  /** The site map's names for the pages that made the call. */
  pages: Set<string>;
  calls: number;
  isSigned: boolean;
  query: Shape;
  request?: { mediaType: string; shape: Shape };
  /** By HTTP status, or `default`. A status whose answers had no JSON body has no samples. */
  responses: Map<string, Shape>;
  /** Of the answers that were no refusal. */
  success: Shape;
  /** The different page numbers or cursors asked for. Only their count is ever shown. */
  positions: Set<string>;
}

function dataUrlOf({ url: address, method, resourceType, response }: Call): URL | undefined {
  if (!METHODS.includes(method) || !URL.canParse(address)) return undefined;
  const url = new URL(address);
  const isApiHost = Object.values(builtInMap().api).some(({ host }) => host === url.hostname);
  const isData =
    /^(xhr|fetch)$/i.test(resourceType) ||
    /json/.test(response.mediaType) ||
    /^\/(web_)?api\//.test(url.pathname);
  return isData && (isCreatorHost(url.hostname) || isApiHost) ? url : undefined;
}

function templateOf({ pathname }: URL, names: NameFilter): string {
  let ids = 0;
  const nextId = () => (++ids === 1 ? '{id}' : `{id${ids}}`);
  const segments = pathname.split('/', MOST_SEGMENTS).filter(Boolean);
  return `/${segments.map((segment) => (names.allows(segment) ? segment : nextId())).join('/')}`;
}

function filterFor(calls: Call[], kept: string[]): NameFilter {
  const names = new NameFilter(kept);
  for (const { url, headers, otherValues, request, response } of calls) {
    for (const value of otherValues.concat(headers.map(([, each]) => each)))
      names.noteHeader(value);
    const query = fieldsIn(URL.canParse(url) ? new URL(url).search : '');
    for (const value of [query, requestContent(request)?.value, jsonIn(response.text)])
      names.noteValues(value);
  }
  return names;
}

function addRequest(endpoint: Endpoint, call: Call, url: URL, names: NameFilter): void {
  const query = fieldsIn(url.search);
  addSample(endpoint.query, query, names);
  const body = requestContent(call.request);
  if (body) {
    endpoint.request ??= { mediaType: body.mediaType, shape: emptyShape() };
    addSample(endpoint.request.shape, body.value, names);
  }
  const asked = Object.entries({ ...query, ...body?.value }).filter(([name]) =>
    isPositionName(name),
  );
  if (asked.length > 0)
    endpoint.positions.add(
      asked.map(([, value]) => (typeof value === 'object' ? '' : value)).join(),
    );
  const headers = new Map(call.headers);
  const referer = headers.get('referer');
  const page = referer && classifyUrl(referer, builtInMap()).page;
  if (page) endpoint.pages.add(page);
  endpoint.isSigned ||= headers.has('x-s');
}

function addResponse(endpoint: Endpoint, { status, response }: Call, names: NameFilter): void {
  const key = /^[1-5]\d\d$/.test(String(status)) ? String(status) : 'default';
  const shape = endpoint.responses.get(key) ?? emptyShape();
  endpoint.responses.set(key, shape);
  const body = jsonIn(response.text);
  if (!body) return;
  addSample(shape, body, names);
  // The site refuses with HTTP 200 too.
  const isRefusal = 'success' in body && body.success === false;
  if (key.startsWith('2') && !isRefusal) addSample(endpoint.success, body, names);
}

function newEndpoint(method: string, path: string): Endpoint {
  return {
    method,
    path,
    hosts: new Set(),
    pages: new Set(),
    calls: 0,
    isSigned: false,
    query: emptyShape(),
    responses: new Map(),
    success: emptyShape(),
    positions: new Set(),
  };
}

export function groupCalls(calls: Call[], keptNames: string[]) {
  const names = filterFor(calls, keptNames);
  const endpoints = new Map<string, Endpoint>();
  let overLimit = 0;
  for (const call of calls) {
    const url = dataUrlOf(call);
    if (!url) continue;
    const path = templateOf(url, names);
    const key = `${path} ${call.method}`;
    if (!endpoints.has(key) && endpoints.size >= MOST_ENDPOINTS) {
      overLimit++;
      continue;
    }
    const endpoint = endpoints.get(key) ?? newEndpoint(call.method, path);
    endpoints.set(key, endpoint);
    endpoint.calls++;
    endpoint.hosts.add(url.hostname);
    addRequest(endpoint, call, url, names);
    addResponse(endpoint, call, names);
  }
  const sorted = [...endpoints]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, endpoint]) => endpoint);
  return { endpoints: sorted, overLimit, withheldNames: names.withheld };
}
