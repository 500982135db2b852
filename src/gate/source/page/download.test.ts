// Every name here resolves to the test's own loopback server, or is refused before it connects.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { redirectTo, serve } from '../../../../tests/support/web-server.ts';
import { download } from './download.ts';

const LOOPBACK = { address: '127.0.0.1', family: 4 };
const RULES = { allowLocal: true, maxBytes: 10_000, resolve: async () => [LOOPBACK] };
const packed = (encoding, body) => (response) =>
  response.writeHead(200, { 'content-encoding': encoding }).end(body);

test('connects to the address that it judged, with one look-up a hop', async (context) => {
  const server = await serve(context, { '/a': redirectTo('/b'), '/b': 'here' });
  const lookups = [];
  const resolve = async (host) => lookups.push(host) && [LOOPBACK];
  const { content, url } = await download(`http://news.invalid:${server.port}/a`, {
    ...RULES,
    resolve,
  });
  assert.equal(content.toString(), 'here');
  assert.equal(url, `http://news.invalid:${server.port}/b`);
  assert.deepEqual(lookups, ['news.invalid', 'news.invalid']);
});

test('a name that leads to loopback is refused before any request', async (context) => {
  const server = await serve(context, { '/': 'here' });
  const fetching = download(`http://news.invalid:${server.port}/`, { ...RULES, allowLocal: false });
  await assert.rejects(fetching, { code: 'ADDRESS_LOCAL' });
  assert.equal(server.requests.length, 0);
});

test('the rule is applied again after a redirect', async (context) => {
  const routes = { '/b': 'here' };
  const server = await serve(context, routes);
  routes['/a'] = redirectTo(`http://other.invalid:${server.port}/b`);
  // Not an address at all, so that even a broken rule could reach nothing but this server.
  const resolve = async () => [LOOPBACK, { address: 'unjudgeable', family: 4 }];
  await assert.rejects(download(server.url('/a'), { ...RULES, resolve }), {
    code: 'ADDRESS_FORBIDDEN',
  });
  assert.equal(server.requests.length, 1);
});

test('unpacks gzip and brotli', async (context) => {
  const server = await serve(context, {
    '/gzip': packed('gzip', gzipSync('正文')),
    '/br': packed('br', brotliCompressSync('正文')),
  });
  for (const path of ['/gzip', '/br']) {
    assert.equal((await download(server.url(path), RULES)).content.toString(), '正文');
  }
});

const FAILURES = {
  'an endless redirect': [redirectTo('/'), 'PAGE_REDIRECTS'],
  'a redirect to another scheme': [redirectTo('data:text/html,x'), 'ADDRESS_INVALID'],
  'a refusal': [(response) => response.writeHead(403).end(), 'PAGE_BLOCKED'],
  'a missing page': [undefined, 'PAGE_GONE'],
  'a page over the limit': ['x'.repeat(10_001), 'PAGE_TOO_LARGE'],
  'a page that unpacks past the limit': [
    packed('gzip', gzipSync(Buffer.alloc(1e6))),
    'PAGE_TOO_LARGE',
  ],
  'broken compression': [packed('gzip', 'plain'), 'PAGE_UNREACHABLE'],
  'a page cut off': [
    (response) => response.write('half', () => response.destroy()),
    'PAGE_UNREACHABLE',
  ],
};

for (const [name, [route, code]] of Object.entries(FAILURES)) {
  test(`${name} is ${code}`, async (context) => {
    const server = await serve(context, { '/': route });
    await assert.rejects(download(server.url('/'), RULES), { code });
  });
}

test('gives up on a page that never ends, and on a look-up that never does', async (context) => {
  const server = await serve(context, { '/': (response) => response.write('a') });
  const rules = { ...RULES, seconds: 0.2 };
  await assert.rejects(download(server.url('/'), rules), { code: 'PAGE_TOO_SLOW' });
  const resolve = () => new Promise(() => undefined);
  await assert.rejects(download('http://news.invalid/', { ...rules, resolve }), {
    code: 'PAGE_TOO_SLOW',
  });
});
