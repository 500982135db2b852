// The near end of remote-commands.ts. Plain JavaScript, so that it starts at once.
import { once } from 'node:events';
import { request } from 'node:http';
import { json, text } from 'node:stream/consumers';

const [socketPath, name, ...words] = process.argv.slice(2);
const input = words.includes('-') ? await text(process.stdin) : undefined;

const call = request({ socketPath, method: 'POST', agent: false });
call.end(JSON.stringify({ name, words, cwd: process.cwd(), input }));
const reply = await once(call, 'response').then(
  ([response]) => json(response),
  () => ({ error: 'This rehearsal has ended.', code: 1 }),
);

if (reply.error) console.error(reply.error);
else console.log(reply.text);
process.exitCode = reply.code;
