// Calls as a HAR file or the driver's `network request` output holds them.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { MB } from '../../system/bytes.ts';
import { decodeText } from '../../system/encoding.ts';
import { fileErrors } from '../../system/errors/files.ts';
import { learnErrors } from '../../system/errors/site-learn.ts';
import { isRecord } from '../../system/json.ts';
import { readFailure, readText } from '../../system/read-file.ts';
import { assertFewContainers } from './variety.ts';

export const MAX_RECORDING_BYTES = 128 * MB;

export interface Body {
  mediaType: string;
  text?: string;
}

export interface Call {
  method: string;
  url: string;
  /** Names are in lower case. */
  headers: [name: string, value: string][];
  /** The values of cookies and of the answer's headers. */
  otherValues: string[];
  resourceType: string;
  status: unknown;
  request: Body;
  response: Body;
}

const record = (value: unknown) => (isRecord(value) ? value : {});
const list = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const text = (value: unknown) => (typeof value === 'string' ? value : '');

function pairsOf(value: unknown): Call['headers'] {
  const pairs = isRecord(value)
    ? Object.entries(value)
    : list(value).map((pair) => [record(pair).name, record(pair).value]);
  return pairs.map(([name, content]) => [text(name).toLowerCase(), text(content)]);
}

const valuesOf = (...lists: unknown[]) => lists.flatMap(pairsOf).map(([, value]) => value);

function harBody(content: unknown): Body {
  const { mimeType, text: written, encoding } = record(content);
  const mediaType = text(mimeType);
  if (!text(written) || /^(image|video|audio|font)\//.test(mediaType)) return { mediaType };
  const isPacked = encoding === 'base64';
  return {
    mediaType,
    text: isPacked ? decodeText(Buffer.from(text(written), 'base64')) : text(written),
  };
}

function harCall(entry: unknown): Call {
  const [request, response] = [record(record(entry).request), record(record(entry).response)];
  return {
    method: text(request.method).toUpperCase(),
    url: text(request.url),
    headers: pairsOf(request.headers),
    otherValues: valuesOf(request.cookies, response.cookies, response.headers),
    resourceType: text(record(entry)._resourceType),
    status: response.status,
    request: harBody(request.postData),
    response: harBody(response.content),
  };
}

/** Empties `entries` on the way, so that a large recording is never held twice. */
function drainCalls(entries: unknown[]): Call[] {
  const calls: Call[] = [];
  while (entries.length > 0) calls.push(harCall(entries.pop()));
  return calls.reverse();
}

function driverCall(call: Record<string, unknown>): Call {
  const headers = pairsOf(call.headers);
  return {
    method: text(call.method).toUpperCase(),
    url: text(call.url),
    headers,
    otherValues: valuesOf(call.responseHeaders),
    resourceType: text(call.resourceType),
    status: call.status,
    request: {
      mediaType: headers.find(([name]) => name === 'content-type')?.[1] ?? '',
      text: text(call.postData) || undefined,
    },
    response: { mediaType: text(call.mimeType), text: text(call.responseBody) || undefined },
  };
}

/** One answer of the driver, a batch of them, or its list of requests. */
function driverCalls(output: unknown): Call[] {
  return [output]
    .flat()
    .map((answer) => record(record(answer).data ?? record(answer).result ?? answer))
    .flatMap((data) => (Array.isArray(data.requests) ? data.requests.map(record) : [data]))
    .filter((call) => typeof call.url === 'string' && typeof call.method === 'string')
    .map(driverCall);
}

function parseRecording(path: string): unknown {
  const content = readText(path, MAX_RECORDING_BYTES);
  if (!/\S/.test(content)) throw fileErrors.FILE_EMPTY(path);
  assertFewContainers(content);
  try {
    return JSON.parse(content);
  } catch {
    try {
      // `>>` leaves one answer of the driver on each line.
      return content
        .trim()
        .split('\n')
        .flatMap((line) => JSON.parse(line));
    } catch {
      throw learnErrors.RECORDING_BROKEN(path);
    }
  }
}

function filesAt(path: string): { path: string; bytes: number }[] {
  if (path === '-') return [{ path, bytes: 0 }];
  try {
    const names = statSync(path).isDirectory() ? readdirSync(path).sort() : undefined;
    const files = names
      ?.filter((name) => /\.(json|har)$/i.test(name))
      .map((name) => join(path, name));
    return (files ?? [path]).map((file) => ({ path: file, bytes: statSync(file).size }));
  } catch (error) {
    throw readFailure(path, error);
  }
}

/** The driver's own HAR has no response bodies. Each goes to its call, or counts as a new one. */
function withBodies(recorded: Call[], fromDriver: Call[]): Call[] {
  const addressOf = ({ method, url, status, request }: Call) =>
    JSON.stringify([method, url, status, request.text]);
  const waiting = new Map<string, Call[]>();
  for (const call of fromDriver.length > 0 ? recorded : []) {
    const twins = waiting.get(addressOf(call)) ?? [];
    waiting.set(addressOf(call), twins).get(addressOf(call))?.push(call);
  }
  const unmatched = fromDriver.filter((call) => {
    const twin = waiting.get(addressOf(call))?.pop();
    if (twin) twin.response.text ??= call.response.text;
    return !twin;
  });
  return recorded.concat(unmatched);
}

/** `paths` are HAR files, the driver's outputs, or folders of them. */
export function readCalls(paths: string[]): Call[] {
  const files = paths.flatMap(filesAt);
  if (files.reduce((sum, { bytes }) => sum + bytes, 0) > MAX_RECORDING_BYTES) {
    throw learnErrors.RECORDING_TOO_LARGE(MAX_RECORDING_BYTES);
  }
  const recorded: Call[][] = [];
  const fromDriver: Call[][] = [];
  for (const { path } of files) {
    const content = parseRecording(path);
    const { entries } = record(record(content).log);
    const answers = Array.isArray(entries) ? [] : driverCalls(content);
    if (Array.isArray(entries)) recorded.push(drainCalls(entries));
    else if (answers.length > 0) fromDriver.push(answers);
    else throw learnErrors.NOT_A_RECORDING(path);
  }
  return withBodies(recorded.flat(), fromDriver.flat());
}
