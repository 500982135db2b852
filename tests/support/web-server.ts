// A loopback server for the commands that read web pages.
import { once } from 'node:events';
import { createServer } from 'node:http';

/** A route is a page's HTML or a handler. The server closes when the test ends. */
export async function serve(context, routes) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request);
    const route = routes[decodeURI(request.url)];
    if (typeof route === 'function') return route(response, request);
    response.writeHead(route === undefined ? 404 : 200, { 'content-type': 'text/html' }).end(route);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  context.after(() => {
    server.closeAllConnections();
    server.close();
  });
  const { port } = server.address();
  return { port, requests, url: (path) => `http://127.0.0.1:${port}${path}` };
}

export const redirectTo = (location) => (response) => response.writeHead(302, { location }).end();
