import { JSON_TYPE } from './bodies.ts';
import type { Endpoint } from './endpoints.ts';
import { pagingOf } from './paging.ts';
import { schemaOf, type Shape } from './shape.ts';

const INFO = {
  title: 'Xiaohongshu Creator Center, as observed',
  version: '1',
  description:
    "Inferred from calls that the creator's own pages made. It holds names and types, and no values. " +
    '"Required" means present in every sample. The site refuses calls that its pages did not make.',
};

function parametersOf({ path, query }: Endpoint) {
  const inPath = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
    name,
    in: 'path',
    required: true,
    schema: { type: 'string' },
  }));
  const inQuery = [...query.properties].map(([name, shape]) => ({
    name,
    in: 'query',
    required: shape.samples === query.objects,
    schema: schemaOf(shape),
  }));
  return [...inPath, ...inQuery];
}

const contentOf = (mediaType: string, shape: Shape) => ({
  [mediaType]: { schema: schemaOf(shape) },
});

function responseOf(shape: Shape) {
  if (shape.samples === 0) return { description: 'No JSON body was recorded.' };
  return { description: `Samples: ${shape.samples}.`, content: contentOf(JSON_TYPE, shape) };
}

const serversOf = (hosts: Iterable<string>) =>
  [...new Set(hosts)].map((host) => ({ url: `https://${host}` }));

function operationOf(name: string, endpoint: Endpoint) {
  const { request, responses } = endpoint;
  return {
    operationId: name,
    servers: serversOf(endpoint.hosts),
    parameters: parametersOf(endpoint),
    requestBody: request && { content: contentOf(request.mediaType, request.shape) },
    responses: Object.fromEntries(
      [...responses].map(([status, shape]) => [status, responseOf(shape)]),
    ),
    'x-paging': pagingOf(endpoint) ?? undefined,
  };
}

/** `endpoints` are keyed by their names. */
export function openApiOf(endpoints: Map<string, Endpoint>) {
  const paths: Record<string, Record<string, unknown>> = {};
  for (const [name, endpoint] of endpoints) {
    const operations = (paths[endpoint.path] ??= {});
    operations[endpoint.method.toLowerCase()] = operationOf(name, endpoint);
  }
  const servers = serversOf([...endpoints.values()].flatMap(({ hosts }) => [...hosts]));
  return { openapi: '3.1.0', info: INFO, servers, paths };
}
