// From Node's request to a route, and from the route's reply back.
import { buffer } from 'node:stream/consumers';
import { loginKind } from '../state/logins.ts';
import { ACCESS } from './access.ts';
import { DROP, html } from './replies.ts';

const PLATFORM_HOST = /^(creator|customer|edith|www)\.((?:xiaohongshu|rednote)\.com)$/;
const NOT_FOUND = html('<!doctype html><title>404</title><h1>你访问的页面不见了</h1>', 404);

function parseCookies(header = '') {
  return Object.fromEntries(header.split('; ').map((pair) => pair.split('=')));
}

function corsHeaders({ headers }) {
  if (!headers.origin) return {};
  return {
    'access-control-allow-origin': headers.origin,
    'access-control-allow-credentials': 'true',
    'access-control-allow-methods': 'GET, POST, PUT',
    'access-control-allow-headers': 'content-type, x-s, x-t',
  };
}

async function answer(site, routes, request) {
  if (site.faults.has('network-down')) return DROP;
  if (request.method === 'OPTIONS') return { status: 204 };
  const wanted = `${request.method} ${request.service} ${request.url.pathname}`;
  const route = routes.find(({ on }) => on === wanted);
  if (!route) return NOT_FOUND;
  return ACCESS[route.access](request, site) ?? route.answer(request, site);
}

function send(incoming, outgoing, reply) {
  if (reply === DROP) return outgoing.destroy();
  const headers = { 'cache-control': 'no-store', ...corsHeaders(incoming), ...reply.headers };
  if (!reply.isCutOff) return outgoing.writeHead(reply.status, headers).end(reply.body);
  outgoing.writeHead(200, { ...headers, 'content-length': 200 });
  outgoing.write('{', () => outgoing.destroy());
}

export async function serve(site, routes, incoming, outgoing) {
  const [host, service, domain] = PLATFORM_HOST.exec(incoming.headers.host ?? '') ?? [];
  if (!host) return send(incoming, outgoing, NOT_FOUND);

  // The browser may go away in mid-upload.
  const body = await buffer(incoming).catch(() => undefined);
  if (!body) return;

  const { method, headers } = incoming;
  const url = new URL(`https://${host}${incoming.url}`);
  const request = {
    method,
    headers,
    url,
    service,
    domain,
    body,
    query: Object.fromEntries(url.searchParams),
    login: loginKind(site, parseCookies(headers.cookie)),
    json: () => JSON.parse(body),
  };
  const reply = await answer(site, routes, request).catch((error) => {
    site.record.errors.push(`${method} ${url}: ${error.stack}`);
    return { status: 500 };
  });
  if (method !== 'OPTIONS') {
    site.record.requests.push({ method, url: url.href, status: reply.status });
  }
  send(incoming, outgoing, reply);
}
