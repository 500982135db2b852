// The sizes that a zip declares may be false, so the limit is also held while unpacking.
import { crc32, inflateRawSync } from 'node:zlib';
import { type Entry, fromBufferPromise, type ZipFile } from 'yauzl';
import { exportErrors } from '../../system/errors/analytics.ts';
import { isXhsError, systemCode } from '../../system/errors/error.ts';
import { MAX_UNPACKED_BYTES } from './sheet.ts';

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const END_RECORD_BYTES = 22;
const STORED = 0;

export interface Archive {
  /** The text of a file in the archive, whatever the case of its name. */
  text(name: string): Promise<string | undefined>;
}

async function listEntries(zip: ZipFile, path: string): Promise<Map<string, Entry>> {
  const entries = new Map<string, Entry>();
  let declaredBytes = 0;
  for await (const entry of zip.eachEntry()) {
    declaredBytes += entry.uncompressedSize;
    if (declaredBytes > MAX_UNPACKED_BYTES) {
      throw exportErrors.EXPORT_UNPACKS_TOO_LARGE(path, MAX_UNPACKED_BYTES);
    }
    entries.set(entry.fileName.toLowerCase(), entry);
  }
  return entries;
}

async function nameFailure<T>(path: string, part: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (isXhsError(error)) throw error;
    throw systemCode(error) === 'ERR_BUFFER_TOO_LARGE'
      ? exportErrors.EXPORT_UNPACKS_TOO_LARGE(path, MAX_UNPACKED_BYTES)
      : exportErrors.EXPORT_DAMAGED(path, part);
  }
}

export async function openArchive(bytes: Buffer, path: string): Promise<Archive> {
  const end = bytes.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0 || end + END_RECORD_BYTES > bytes.length) throw exportErrors.EXPORT_CUT_SHORT(path);
  const zip = await nameFailure(path, 'zip', () => fromBufferPromise(bytes));
  const entries = await nameFailure(path, 'zip', () => listEntries(zip, path));
  let bytesLeft = MAX_UNPACKED_BYTES;

  async function unpack(entry: Entry): Promise<string> {
    if (entry.isEncrypted()) throw exportErrors.EXPORT_OTHER_FORMAT(path);
    const { fileDataStart } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
    const packed = bytes.subarray(fileDataStart, fileDataStart + entry.compressedSize);
    const data =
      entry.compressionMethod === STORED
        ? packed
        : inflateRawSync(packed, { maxOutputLength: bytesLeft + 1 });
    bytesLeft -= data.length;
    if (bytesLeft < 0) throw exportErrors.EXPORT_UNPACKS_TOO_LARGE(path, MAX_UNPACKED_BYTES);
    // A damaged byte can still unpack, into another digit.
    if (crc32(data) !== entry.crc32) throw exportErrors.EXPORT_DAMAGED(path, entry.fileName);
    return data.toString('utf8').replace(/^\uFEFF/, '');
  }

  return {
    async text(name) {
      const entry = entries.get(name.toLowerCase());
      return entry && nameFailure(path, entry.fileName, () => unpack(entry));
    },
  };
}
