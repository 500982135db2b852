// A loopback stand-in for an OpenAI-compatible endpoint.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';

export const API_KEY = 'sk-test-not-a-real-key';

/** The model's reply, from a verdict or from any text. */
export function answer(verdict) {
  const content = typeof verdict === 'string' ? verdict : JSON.stringify(verdict);
  return { body: JSON.stringify({ choices: [{ message: { content } }] }) };
}

export const ALL_CLEAR = answer({ decision: 'pass', risk_score: 0 });

/**
 * Gives `replies` in turn and repeats the last: `{status, headers, body}`, or 'hang'. It closes with
 * the test. `env` points a command at it, so that no test can reach a real endpoint.
 */
export async function startModel(context, ...replies) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const { url, headers } = request;
    const count = requests.push({ url, headers, body: await json(request) });
    const reply = replies[count - 1] ?? replies.at(-1);
    if (reply !== 'hang') response.writeHead(reply.status ?? 200, reply.headers).end(reply.body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  context.after(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${server.address().port}/v1`;
  return { requests, url, env: { OPENAI_API_KEY: API_KEY, OPENAI_BASE_URL: url } };
}
