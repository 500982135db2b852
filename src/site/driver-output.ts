// Sorts out whatever the driver printed: an envelope, a bare result or the answers to a batch.
import { type RawReading, validate } from '#schemas/site-reading';
import { MB } from '../system/bytes.ts';
import { fileErrors } from '../system/errors/files.ts';
import { isRecord, parseJson } from '../system/json.ts';
import { readText } from '../system/read-file.ts';
import { assertShape } from '../system/shape.ts';

const LARGEST_OUTPUT = 32 * MB;

/** One entry of `network requests`, or with its body the answer to `network request ID`. */
export interface Exchange {
  requestId: string;
  url: string;
  method: string;
  timestamp: number;
  resourceType?: string;
  /** Absent while there is no answer. */
  status?: number;
  responseBody?: string;
}

export interface DriverOutput {
  readings: RawReading[];
  exchanges: Exchange[];
  /** The text form of a snapshot. */
  snapshot?: string;
  /** Where the browser was, if the driver said so. */
  url?: string;
  errors: string[];
}

function toExchange(value: Record<string, unknown>): Exchange {
  const { requestId, url, method, timestamp, resourceType, status, responseBody } = value;
  return {
    requestId: String(requestId),
    url: String(url),
    method: String(method),
    timestamp: Number(timestamp),
    ...(typeof resourceType === 'string' && { resourceType }),
    ...(typeof status === 'number' && { status }),
    ...(typeof responseBody === 'string' && { responseBody }),
  };
}

/** An envelope holds a result, which holds a list: nothing of the driver's lies deeper. */
const DEEPEST = 6;

function collect(value: unknown, output: DriverOutput, path: string, depth = 0): void {
  if (depth > DEEPEST) return;
  if (Array.isArray(value)) {
    for (const item of value) collect(item, output, path, depth + 1);
  } else if (!isRecord(value)) {
    return;
  } else if (value.format === 'xhs_reading') {
    if (Number(value.version) > 1) throw fileErrors.FORMAT_TOO_NEW(path);
    output.readings.push(assertShape(value, validate, path));
  } else if ('requestId' in value && 'url' in value) {
    output.exchanges.push(toExchange(value));
  } else if (typeof value.snapshot === 'string') {
    output.snapshot = value.snapshot;
    if (typeof value.origin === 'string') output.url = value.origin;
  } else if (typeof value.url === 'string' && !('ok' in value)) {
    output.url = value.url;
  } else if (value.success === false && typeof value.error === 'string') {
    output.errors.push(value.error);
  } else {
    collect(value.data ?? value.result ?? value.requests, output, path, depth + 1);
  }
}

/** With `2>&1`, the driver's warnings and errors land among its output. */
const NOTICE = /^[⚠✗].*$/gm;

export function parseDriverOutput(text: string, path: string): DriverOutput {
  const notices: string[] = text.match(NOTICE) ?? [];
  const errors = notices.filter((line) => line.startsWith('✗')).map((line) => line.slice(1).trim());
  const output: DriverOutput = { readings: [], exchanges: [], errors };
  const rest = text.replace(NOTICE, '');
  if (/^\s*- /.test(rest)) output.snapshot = rest;
  else if (errors.length === 0 || /^\s*[[{]/.test(rest))
    collect(parseJson(rest, path), output, path);
  return output;
}

export function readDriverText(path: string): string {
  return readText(path, LARGEST_OUTPUT);
}

export function readDriverOutput(path: string): DriverOutput {
  return parseDriverOutput(readDriverText(path), path);
}
