// One chat completion from an OpenAI-compatible endpoint. What the server says about a failure is
// never repeated, since servers quote the key back.
import { setTimeout as sleep } from 'node:timers/promises';
import { MB } from '../../../system/bytes.ts';
import { t } from '../../../system/message.ts';
import type { Trouble } from './layer.ts';

export interface Endpoint {
  baseUrl: string;
  key: string;
  timeoutMs: number;
}

const ATTEMPTS = 3;
const FIRST_WAIT_MS = 250;
const MOST_REPLY_BYTES = MB;

export const BAD_REPLY: Trouble = {
  reason: 'invalid_ai_json',
  message: t('模型的回答不符合约定的格式。', "The model's answer was not in the agreed form."),
};

const UNREACHABLE: Trouble = {
  reason: 'ai_request_failed',
  message: t('连不上模型接口。', "The model's endpoint could not be reached."),
};

const timedOut = (ms: number): Trouble => ({
  reason: 'ai_timeout',
  message: t(`模型在 ${ms} 毫秒内没有回答。`, `The model did not answer within ${ms} ms.`),
});

const refused = (status: number): Trouble => ({
  reason: `openai_http_${status}`,
  message: t(`模型接口返回了 HTTP ${status}。`, `The model's endpoint answered HTTP ${status}.`),
});

async function readReply({ body }: Response): Promise<string | Trouble> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    bytes += chunk.length;
    if (bytes > MOST_REPLY_BYTES) return BAD_REPLY;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

/** Undefined when another try would not help. */
function waitBeforeRetry({ status, headers }: Response, attempt: number): number | undefined {
  if (attempt === ATTEMPTS || (status !== 429 && status < 500)) return undefined;
  const asked = Number(headers.get('retry-after')) * 1000;
  return asked > 0 ? asked : FIRST_WAIT_MS * 2 ** (attempt - 1);
}

/** The reply's text. The time limit covers every attempt and the waits between them. */
export async function postChat(request: object, { baseUrl, key, timeoutMs }: Endpoint) {
  const deadline = performance.now() + timeoutMs;
  const signal = AbortSignal.timeout(timeoutMs);
  const body = JSON.stringify(request);
  const headers = { 'content-type': 'application/json', authorization: `Bearer ${key}` };
  const url = `${baseUrl.replace(/\/+$/, '')}/chat/completions`;
  try {
    for (let attempt = 1; ; attempt++) {
      // A redirect would carry the note to a host that nobody chose.
      const response = await fetch(url, {
        method: 'POST',
        headers,
        body,
        signal,
        redirect: 'manual',
      });
      if (response.ok) return await readReply(response);
      await response.body?.cancel();
      const wait = waitBeforeRetry(response, attempt);
      if (wait === undefined || performance.now() + wait > deadline)
        return refused(response.status);
      await sleep(wait);
    }
  } catch {
    return signal.aborted ? timedOut(timeoutMs) : UNREACHABLE;
  }
}
