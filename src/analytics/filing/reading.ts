// The driver's output holds request headers, so only the values that a reader found are filed.
import { type FiledReading, type FiledReadings, validate } from '#schemas/export-reading';
import { parseDriverOutput } from '../../site/driver-output.ts';
import { builtInMap } from '../../site/map.ts';
import { siteMap } from '../../site/overrides.ts';
import { latestReading, noReadingError, readingsIn } from '../../site/reading.ts';
import { exportErrors } from '../../system/errors/analytics.ts';
import { fileErrors } from '../../system/errors/files.ts';
import { isRecord, parseJson } from '../../system/json.ts';
import { assertShape } from '../../system/shape.ts';
import { beijingIso } from '../../system/time.ts';
import { cleanUrl } from './address.ts';
import type { Capture } from './capture.ts';
import { FORMAT_VERSION } from './manifest.ts';
import { PAGE_OF_READER } from './pages.ts';
import { figuresIn } from './reading-figures.ts';

const FORMAT = 'xhs_export_reading';
const FILED_START = new RegExp(`^\\s*\\{\\s*"format":\\s*"${FORMAT}"`);
const SECRET_KEY = /token|sign|cookie|session|secret|ticket/i;

function withoutTokens(key: string, value: unknown): unknown {
  if (SECRET_KEY.test(key)) return undefined;
  return typeof value === 'string' && /^https?:\/\/\S+$/.test(value) ? cleanUrl(value) : value;
}

/** A reader that a repair added is for a page of figures that the map did not have. */
const readsFigures = (reader: string) =>
  PAGE_OF_READER.has(reader) || !Object.hasOwn(builtInMap().readers, reader);

function judgedReadings(text: string, path: string): FiledReading[] {
  const output = parseDriverOutput(text, path);
  const found = readingsIn(output, siteMap());
  if (found.length === 0 && output.exchanges.length === 0) throw noReadingError(output, path);
  const wanted = found.filter(({ reader }) => readsFigures(reader));
  if (wanted.length === 0) throw exportErrors.EXPORT_NOT_FIGURES(path);
  // The driver still lists the calls of an earlier visit, whose bodies are gone.
  const answered = wanted.filter((raw) => !raw.timed_out);
  // Figures are filed with their own time, so no reading is too old or too new.
  const anyTime = { now: Number.MAX_SAFE_INTEGER, maxAge: Infinity };
  return (answered.length > 0 ? answered : wanted).map((raw) => {
    const { reader, url, takenAt, values } = latestReading(
      { readings: [raw], exchanges: [], errors: [] },
      path,
      anyTime,
    );
    return { reader, url, taken_at: beijingIso(takenAt), values };
  });
}

function toFiledText(text: string, path: string): string {
  const filed: FiledReadings = {
    format: FORMAT,
    version: FORMAT_VERSION,
    readings: judgedReadings(text, path),
  };
  return `${JSON.stringify(filed, withoutTokens, 2)}\n`;
}

/** `text` is the driver's output, or a reading as it was filed. */
export function captureReading(text: string, path: string): Capture {
  const filedText = FILED_START.test(text) ? text : toFiledText(text, path);
  const filed = parseJson(filedText, path);
  const isNewer = isRecord(filed) && Number(filed.version) > FORMAT_VERSION;
  if (isNewer) throw fileErrors.FORMAT_TOO_NEW(path);
  const { readings } = assertShape(filed, validate, path);
  const latest = readings.reduce((one, other) => (other.taken_at >= one.taken_at ? other : one));
  const page = readings.map(({ reader }) => PAGE_OF_READER.get(reader)).findLast(Boolean) ?? null;
  // A reply's own address is that of the call, not of the page that made it.
  const pagePath = page ? siteMap().pages[page]?.path : undefined;
  return {
    source: 'reading',
    bytes: Buffer.from(filedText),
    extension: 'json',
    page,
    url: pagePath && URL.canParse(latest.url) ? new URL(pagePath, latest.url).href : latest.url,
    takenAt: Date.parse(latest.taken_at),
    ...figuresIn(readings),
  };
}
