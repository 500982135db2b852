// node:http and not fetch, because only there can the connection be tied to the addresses that
// were judged. A second look-up could be answered differently.
import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { isIP, type LookupFunction } from 'node:net';
import { pipeline, type Readable, type Transform } from 'node:stream';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import { isXhsError, systemCode } from '../../../system/errors/error.ts';
import { sourceErrors } from '../../../system/errors/source.ts';
import { skillVersion } from '../../../system/version.ts';
import { assertAllowed, webAddress } from './address.ts';

interface DownloadRules {
  allowLocal: boolean;
  /** After unpacking. */
  maxBytes: number;
  /** For everything, redirects included. */
  seconds?: number;
  resolve?(host: string): Promise<LookupAddress[]>;
}

interface Download {
  /** After any redirects. */
  url: string;
  contentType: string;
  content: Buffer;
}

const USUAL_SECONDS = 20;
const MOST_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];
const UNPACKERS = new Map<string, () => Transform>([
  ['gzip', createUnzip],
  ['deflate', createUnzip],
  ['br', createBrotliDecompress],
]);

async function allowedAddresses(url: URL, rules: DownloadRules): Promise<LookupAddress[]> {
  const { resolve = (name) => lookup(name, { all: true }), allowLocal } = rules;
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const family = isIP(host);
  const found = family ? [{ address: host, family }] : await resolve(host);
  assertAllowed(
    host,
    found.map(({ address }) => address),
    allowLocal,
  );
  return found;
}

function request(url: URL, addresses: LookupAddress[], signal: AbortSignal) {
  const pinned: LookupFunction = (_host, { all }, answer) =>
    all ? answer(null, addresses) : answer(null, addresses[0]?.address ?? '', addresses[0]?.family);
  const headers = {
    'user-agent': `xhs-skill/${skillVersion()}`,
    accept: 'text/html, */*;q=0.5',
    'accept-encoding': 'gzip, br',
    'accept-language': 'zh-CN, en;q=0.5',
  };
  return new Promise<IncomingMessage>((resolve, reject) => {
    const client = url.protocol === 'https:' ? https : http;
    client.get(url, { lookup: pinned, agent: false, headers, signal }, resolve).on('error', reject);
  });
}

async function bodyOf(response: IncomingMessage, host: string, maxBytes: number): Promise<Buffer> {
  const tooLarge = () => sourceErrors.PAGE_TOO_LARGE(host, maxBytes);
  if (Number(response.headers['content-length']) > maxBytes) throw tooLarge();
  const unpacker = UNPACKERS.get(response.headers['content-encoding']?.toLowerCase() ?? '');
  // A failure reaches the loop below, so the callback has nothing to do.
  const body: Readable = unpacker ? pipeline(response, unpacker(), () => undefined) : response;
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of body) {
    bytes += chunk.length;
    if (bytes > maxBytes) throw tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function follow(first: URL, rules: DownloadRules, signal: AbortSignal): Promise<Download> {
  let url = first;
  for (let hop = 0; hop <= MOST_REDIRECTS; hop++) {
    const response = await request(url, await allowedAddresses(url, rules), signal);
    const { statusCode: status = 0, headers } = response;
    if (REDIRECTS.includes(status) && headers.location) {
      response.destroy();
      // Node reads headers as Latin-1, and some servers put Chinese in them unescaped.
      url = webAddress(Buffer.from(headers.location, 'latin1').toString(), url);
      continue;
    }
    if (status === 404 || status === 410) throw sourceErrors.PAGE_GONE(url.host, status);
    if (status < 200 || status > 299) throw sourceErrors.PAGE_BLOCKED(url.host, status);
    const content = await bodyOf(response, url.host, rules.maxBytes);
    return { url: url.href, contentType: headers['content-type'] ?? '', content };
  }
  throw sourceErrors.PAGE_REDIRECTS(first.host, MOST_REDIRECTS);
}

/** Sends no cookies. The address rule is applied at every hop, before any connection is made. */
export async function download(address: string, rules: DownloadRules): Promise<Download> {
  const url = webAddress(address);
  const { seconds = USUAL_SECONDS } = rules;
  const stop = new AbortController();
  const timer = setTimeout(() => stop.abort(), seconds * 1000);
  // A name look-up cannot be aborted, so it is raced.
  const outOfTime = once(stop.signal, 'abort').then(() => {
    throw sourceErrors.PAGE_TOO_SLOW(url.host, seconds);
  });
  try {
    return await Promise.race([outOfTime, follow(url, rules, stop.signal)]);
  } catch (error) {
    if (isXhsError(error)) throw error;
    throw sourceErrors.PAGE_UNREACHABLE(url.host, systemCode(error) ?? 'unknown');
  } finally {
    clearTimeout(timer);
    stop.abort();
  }
}
