// Streams a file of any size line by line, in any encoding that people save. `-` is standard input.
import { isAscii, isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { decodeAs, utf16Kind } from './encoding.ts';
import { readFailure } from './read-file.ts';

export type TextLine = { number: number } & ({ text: string } | { fault: 'too_long' | 'not_text' });

const [LINE_FEED, CARRIAGE_RETURN] = [0x0a, 0x0d];
const CHINESE = /[\u4E00-\u9FFF]/g;

/** UTF-16 becomes UTF-8, so that from here on one byte ends a line. */
async function* chunksOf(path: string): AsyncGenerator<Buffer> {
  let utf16: TextDecoder | undefined;
  let isFirst = true;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      const kind = isFirst && utf16Kind(chunk);
      if (kind) utf16 = new TextDecoder(kind);
      isFirst = false;
      yield utf16 ? Buffer.from(utf16.decode(chunk, { stream: true })) : chunk;
    }
  } catch (error) {
    throw readFailure(path, error);
  }
}

/** Decides line by line, since files get joined together and one damaged line must not spoil all. */
function lineDecoder(): (bytes: Buffer) => string | undefined {
  let hasSeenGbk = false;
  return (bytes) => {
    const asUtf8 = bytes.toString().replace(/^\uFEFF+/, '');
    if (isUtf8(bytes)) {
      // A few GBK words, such as 小说, happen to be valid UTF-8 for letters of two bytes.
      const mayBeGbk = hasSeenGbk && !isAscii(bytes) && !/[\u0800-\uFFFF]/.test(asUtf8);
      return (mayBeGbk ? decodeAs(bytes, 'gb18030') : undefined) ?? asUtf8;
    }
    // Read as GBK, damaged UTF-8 would turn into nonsense in which no rule finds anything.
    const count = (pattern: RegExp) => asUtf8.match(pattern)?.length ?? 0;
    const asGbk = count(CHINESE) > count(/\uFFFD/g) ? undefined : decodeAs(bytes, 'gb18030');
    hasSeenGbk ||= asGbk !== undefined;
    return asGbk;
  };
}

function endOfLine(chunk: Buffer, from: number): number {
  for (let at = from; at < chunk.length; at++) {
    if (chunk[at] === LINE_FEED || chunk[at] === CARRIAGE_RETURN) return at;
  }
  return chunk.length;
}

/** Lines come in batches, as they are read. One over `maxBytes` is dropped as it goes by. */
export async function* readLines(path: string, maxBytes: number): AsyncGenerator<TextLine[]> {
  const decode = lineDecoder();
  let pieces: Buffer[] = [];
  let [bytes, number, followsReturn] = [0, 0, false];

  function finishLine(): TextLine {
    const isTooLong = bytes > maxBytes;
    const text = isTooLong ? undefined : decode(Buffer.concat(pieces));
    [pieces, bytes, number] = [[], 0, number + 1];
    if (text !== undefined) return { number, text };
    return { number, fault: isTooLong ? 'too_long' : 'not_text' };
  }

  for await (const chunk of chunksOf(path)) {
    const batch: TextLine[] = [];
    for (let start = 0, end; start < chunk.length; start = end + 1) {
      end = endOfLine(chunk, start);
      bytes += end - start;
      if (bytes <= maxBytes) pieces.push(chunk.subarray(start, end));
      const completesCrLf = followsReturn && bytes === 0 && chunk[end] === LINE_FEED;
      if (end < chunk.length && !completesCrLf) batch.push(finishLine());
      followsReturn = chunk[end] === CARRIAGE_RETURN;
    }
    yield batch;
  }
  if (bytes > 0) yield [finishLine()];
}
