// How each entry of the map fared in one reading.
import type { Field, SiteMap } from '#schemas/site-map';
import type { RawReading } from '#schemas/site-reading';
import { settleTarget } from '../action.ts';
import { locatorsOf } from '../fingerprint.ts';
import { fieldAt } from '../override-limits.ts';

/** `not_seen` is no verdict: the entry is for something that the page did not show just then. */
export type Health = 'holds' | 'fallback' | 'fails' | 'not_seen';

export interface EntryHealth {
  /** `locators.title`, `form.title` or `notes.cards.id`. */
  entry: string;
  status: Health;
}

export function entryName(raw: RawReading, field: string): string {
  return field.startsWith('common.') ? field : `${raw.reader}.${field}`;
}

function fieldHealth(field: Field, by: number | null, isMissing: boolean): Health {
  if (isMissing || (by === null && field.usual)) return 'fails';
  if (by === null) return 'not_seen';
  // The sources of a warning are different signs of trouble, not stand-ins for one another.
  return by === 0 || field.proof === 'warning' ? 'holds' : 'fallback';
}

function locatorHealth(map: SiteMap, raw: RawReading, name: string, snapshot?: string): Health {
  const target =
    snapshot === undefined ? raw.targets[name] : settleTarget(map, raw, name, snapshot);
  if (target?.status === 'ambiguous') return 'fails';
  if (target?.by !== undefined) return target.by === 0 ? 'holds' : 'fallback';
  if (target?.status === 'not_needed') return 'not_seen';
  const isWanted = raw.wanted?.locator === name && !raw.wanted.optional;
  const mayBeAbsent = map.locators[name]?.sometimes || target?.status === 'hidden';
  return mayBeAbsent && !isWanted ? 'not_seen' : 'fails';
}

export function healthOf(map: SiteMap, raw: RawReading, snapshot?: string): EntryHealth[] {
  const locators = Object.keys(locatorsOf(map, raw.reader)).map((name) => ({
    entry: `locators.${name}`,
    status: locatorHealth(map, raw, name, snapshot),
  }));
  const fields = Object.entries(raw.found).map(([name, by]) => {
    const entry = entryName(raw, name);
    // The login page has no header to read.
    const isNotThere = raw.reader === 'login' && entry.startsWith('common.');
    const status = fieldHealth(fieldAt(map, entry), by, raw.missing.includes(name));
    return { entry, status: isNotThere ? 'not_seen' : status };
  });
  return [...locators, ...fields];
}

export function failingEntries(map: SiteMap, raw: RawReading, snapshot?: string): string[] {
  return healthOf(map, raw, snapshot)
    .filter(({ status }) => status === 'fails')
    .map(({ entry }) => entry);
}
