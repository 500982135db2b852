import { DAY } from '../../system/time.ts';
import { readDriverOutput } from '../driver-output.ts';
import { activeOverrides, siteMap } from '../overrides.ts';
import { assertEvidence, assertLoaded, noReadingError, readingsIn } from '../reading.ts';
import { type EntryHealth, healthOf } from './health.ts';

export interface CheckedReading {
  reader: string;
  file: string;
  entries: EntryHealth[];
}

export interface SiteCheck {
  ok: boolean;
  readings: CheckedReading[];
  /** The readers of which there was no reading. */
  skipped: string[];
  /** The entries that a stored repair has changed. */
  repaired: string[];
}

export function checkSite(paths: string[], now: number): SiteCheck {
  const map = siteMap();
  const readings = paths.flatMap((file) => {
    const output = readDriverOutput(file);
    const raws = readingsIn(output, map);
    if (raws.length === 0) throw noReadingError(output, file);
    return raws.map((raw) => {
      assertEvidence(raw, map, { now, maxAge: DAY });
      assertLoaded(raw, map);
      return { reader: raw.reader, file, entries: healthOf(map, raw, output.snapshot) };
    });
  });
  return {
    ok: readings.every(({ entries }) => entries.every(({ status }) => status !== 'fails')),
    readings,
    skipped: Object.keys(map.readers).filter((name) => !readings.some((it) => it.reader === name)),
    repaired: [...new Set(activeOverrides().flatMap(({ entries }) => entries))],
  };
}
