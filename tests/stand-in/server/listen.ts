// One loopback port for every host. Chromium's own background calls arrive on it too, some in
// plain HTTP, so the first byte decides which server gets a connection.
import { once } from 'node:events';
import { createServer as createHttpsServer } from 'node:https';
import { createServer } from 'node:net';
import { generate } from 'selfsigned';

const TLS_HANDSHAKE = 0x16;
const NOT_FOUND = 'HTTP/1.1 404 Not Found\r\nContent-Length: 0\r\nConnection: close\r\n\r\n';

let certificate;

export async function listen(onRequest) {
  certificate ??= generate([{ name: 'commonName', value: 'creator.xiaohongshu.com' }], {
    keyType: 'ec',
    algorithm: 'sha256',
  });
  const { private: key, cert } = await certificate;
  const secure = createHttpsServer({ key, cert, keepAliveTimeout: 0 }, onRequest);

  const sockets = new Set();
  const front = createServer((socket) => {
    sockets.add(socket);
    socket.on('close', () => sockets.delete(socket));
    socket.on('error', () => socket.destroy());
    socket.once('data', (start) => {
      if (start[0] !== TLS_HANDSHAKE) return socket.end(NOT_FOUND);
      socket.pause().unshift(start);
      secure.emit('connection', socket);
    });
  });
  await once(front.listen(0, '127.0.0.1'), 'listening');

  return {
    port: front.address().port,
    async close() {
      for (const socket of sockets) socket.destroy();
      await new Promise((resolve) => front.close(resolve));
    },
  };
}
