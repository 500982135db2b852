// What a file that came from the Creator Center is, and what it shows.
import { statSync } from 'node:fs';
import type { DateRange, ExportPage, ManifestEntry } from '#schemas/export-manifest';
import { formatOf } from '../../media/format.ts';
import { decodeText } from '../../system/encoding.ts';
import { readBytes } from '../../system/read-file.ts';
import { HOUR } from '../../system/time.ts';
import type { Audience } from '../metrics.ts';
import { openExport, tableIn } from '../read-export.ts';
import { MAX_FILE_BYTES } from '../sheets/sheet.ts';
import type { NoteList } from '../tables/note-list.ts';
import type { TableOptions } from '../tables/table.ts';
import type { Trend } from '../tables/trend.ts';

/** A page's cards give totals without their days, so the length of the period stands apart. */
export type ShownTrend = Trend & { days?: number; audience?: Audience };
export type Shown =
  NoteList | ShownTrend | { kind: 'audience'; audience: Audience } | { kind: 'text' | 'picture' };

export interface Capture {
  source: ManifestEntry['source'];
  shown: Shown;
  /** What is filed. Of a reading, that is never the driver's output itself. */
  bytes: Buffer;
  extension: string;
  page: ExportPage;
  /** When the site gave these figures, if the file says. */
  takenAt?: number;
  url?: string;
  /** The page's date filter. */
  range?: DateRange;
  /** How many notes the page said there are. */
  pageTotal?: number;
}

/** The driver's output, or a reading as we filed it. A failed download is JSON too, with a `msg`. */
const isReading = (text: string) =>
  /^\s*(\[\s*[{\]]|\{\s*"|[⚠✗])/.test(text) &&
  (/"(requestId|format)"/.test(text) || !text.includes('"msg"'));

async function captureDownload(
  bytes: Buffer,
  path: string,
  options: TableOptions,
): Promise<Capture> {
  const book = await openExport(bytes, path);
  const shown = tableIn(book, options);
  const page = shown.kind === 'notes' ? 'content' : 'overview';
  return {
    source: 'download',
    shown,
    bytes,
    extension: book.format,
    page,
    takenAt: book.createdAt,
  };
}

export async function captureOf(
  bytes: Buffer,
  path: string,
  options: TableOptions,
): Promise<Capture> {
  const format = formatOf(bytes);
  if (format?.kind === 'image') {
    return {
      source: 'screenshot',
      shown: { kind: 'picture' },
      bytes,
      extension: format.name,
      page: null,
    };
  }
  const text = bytes.toString('latin1', 0, 2) === 'PK' ? undefined : decodeText(bytes);
  if (text === undefined || !isReading(text)) return captureDownload(bytes, path, options);
  const { captureReading } = await import('./reading.ts');
  return captureReading(text, path);
}

export type DatedCapture = Capture & { path: string; takenAt: number };

/** A file that does not say when it was made, or says so before its own notes, is dated by the disk. */
function timeOf({ shown, source, takenAt }: Capture, path: string, now: number): number {
  const notes = shown.kind === 'notes' && source === 'download' ? shown.rows : [];
  const isCredible = (time: number) => notes.every((note) => Date.parse(note.published_at) <= time);
  if (takenAt !== undefined && takenAt <= now && isCredible(takenAt)) return takenAt;
  const savedAt = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? now;
  return Math.min(Math.floor(savedAt), now);
}

/** A reading of the same page tells a download's address, date filter and count of notes. */
function withWitness(capture: DatedCapture, _index: number, all: DatedCapture[]): DatedCapture {
  if (capture.source !== 'download') return capture;
  // After a failed download, last week's file may still lie under the same name.
  const ofPage = all.filter(
    ({ page, takenAt }) => page === capture.page && Math.abs(takenAt - capture.takenAt) <= HOUR,
  );
  const readings = ofPage.filter(({ source }) => source === 'reading').reverse();
  const told = <Key extends keyof Capture>(key: Key) =>
    readings.find((each) => each[key] !== undefined)?.[key];
  // Several downloads of one page may each have had a filter of their own.
  const isOnlyDownload = ofPage.length - readings.length === 1;
  return {
    ...capture,
    url: told('url'),
    ...(isOnlyDownload && { range: told('range'), pageTotal: told('pageTotal') }),
  };
}

export async function readCaptures(paths: string[], now: number, options: TableOptions) {
  const captures: DatedCapture[] = [];
  for (const path of paths) {
    const capture = await captureOf(readBytes(path, MAX_FILE_BYTES), path, options);
    captures.push({ ...capture, path, takenAt: timeOf(capture, path, now) });
  }
  return captures.map(withWitness);
}
