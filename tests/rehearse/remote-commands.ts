// `stand-in` and `creator` run inside the rehearsal's process, where the site's state is.
// What a shell starts is only remote.mjs, which passes its words over a local socket.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { writeCommand } from '../browser/support/launch.ts';

const REMOTE = join(import.meta.dirname, 'remote.mjs');

/** Resolves to `offer(folder, name, run)`. `run({words, cwd, input})` gives `{text, code?}`. */
export async function serveCommands(socketFolder) {
  const socket =
    process.platform === 'win32'
      ? `\\\\.\\pipe\\xhs-rehearsal-${process.pid}`
      : join(socketFolder, 'rehearsal');
  const commands = new Map();

  const server = createServer(async (request, response) => {
    try {
      const { name, ...call } = await json(request);
      response.end(JSON.stringify(await commands.get(name)(call)));
    } catch (error) {
      response.end(JSON.stringify({ error: error.message, code: 1 }));
    }
  });
  await once(server.listen(socket), 'listening');

  return function offer(folder, name, run) {
    commands.set(name, run);
    writeCommand(folder, name, [process.execPath, REMOTE, socket, name]);
    return join(folder, name);
  };
}
