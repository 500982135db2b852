// Whether readings made with an override show each of its entries working.
import { isDeepStrictEqual } from 'node:util';
import type { Field, SiteMap, Source } from '#schemas/site-map';
import type { SiteOverride } from '#schemas/site-override';
import type { RawReading } from '#schemas/site-reading';
import { isRecord } from '../../system/json.ts';
import { settleTarget } from '../action.ts';
import { fieldAt } from '../override-limits.ts';
import { classifyUrl, fitsPath } from '../url.ts';
import { entryName } from './health.ts';

export interface Trial {
  raw: RawReading;
  snapshot?: string;
}

/** `not_working` spends a round. The others only ask for another reading. */
type Doubt = 'not_working' | 'no_reading' | 'constant' | 'no_witness';

export function entriesOf({ locators, fields, pages, api, readers }: SiteOverride): string[] {
  const sections = Object.entries({ locators, pages, api, readers });
  const named = sections.flatMap(([section, table = {}]) =>
    Object.keys(table).map((name) => `${section}.${name}`),
  );
  return [...named, ...Object.keys(fields ?? {})];
}

function hasContent(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(hasContent);
  if (isRecord(value)) return Object.values(value).some(hasContent);
  return value !== null && value !== undefined && value !== '';
}

/** One value for a field, and one an item for a field within a list. */
function valuesOf(raw: RawReading, entry: string): unknown[] {
  const [reader, ...names] = entry.split('.');
  if (reader !== 'common' && reader !== raw.reader) return [];
  const root: unknown = reader === 'common' ? raw : raw.values;
  return names.reduce<unknown[]>(
    (holders, name) => holders.flat().map((holder) => (isRecord(holder) ? holder[name] : null)),
    [root],
  );
}

const isVaried = (values: unknown[]) => new Set(values.map((it) => JSON.stringify(it))).size > 1;

function settingDoubt(field: Field, values: unknown[]): Doubt | undefined {
  // No collection is a state of its own. An unreadable switch is not.
  const isNullAState = field.type === 'text' && !field.required;
  return isVaried(values.filter((value) => value !== null || isNullAState))
    ? undefined
    : 'constant';
}

function witnessDoubt(witness: string, values: unknown[], raws: RawReading[]): Doubt | undefined {
  const [expected] = raws.flatMap((raw) => valuesOf(raw, witness)).filter(hasContent);
  if (expected === undefined) return 'no_witness';
  return values.every((value) => value === expected) ? undefined : 'not_working';
}

function fieldDoubt(entry: string, sources: Source[], map: SiteMap, raws: RawReading[]) {
  const field = fieldAt(map, entry);
  const name = entry.startsWith('common.') ? entry : entry.slice(entry.indexOf('.') + 1);
  const relevant = raws.filter((raw) => entryName(raw, name) === entry && name in raw.found);
  if (relevant.length === 0) return 'no_reading';

  const isByOverride = ({ found }: RawReading) => {
    const used = field.from[found[name] ?? -1];
    return sources.some((source) => isDeepStrictEqual({ ...source, unconfirmed: true }, used));
  };
  const isWhole = ({ missing }: RawReading) =>
    !missing.some((lost) => lost === name || lost.startsWith(`${name}.`));
  const working = relevant.filter((raw) => isByOverride(raw) && isWhole(raw));
  const values = working.flatMap((raw) => valuesOf(raw, entry));
  if (!values.some(hasContent)) return 'not_working';
  if (field.same_as) return witnessDoubt(field.same_as, values, raws);
  if (field.proof === 'state') {
    const without = relevant.filter((raw) => raw.found[name] === null && raw.missing.length === 0);
    return settingDoubt(field, [...values, ...without.flatMap((raw) => valuesOf(raw, entry))]);
  }
  // One id on every card is no id.
  const isSameInEveryItem = working.some((raw) => {
    const ofItems = valuesOf(raw, entry);
    return ofItems.length > 1 && !isVaried(ofItems);
  });
  return field.expect && isSameInEveryItem ? 'not_working' : undefined;
}

function locatorDoubt(name: string, added: number, map: SiteMap, trials: Trial[]) {
  const relevant = trials.filter(({ raw }) => name in raw.targets);
  if (relevant.length === 0) return 'no_reading';
  const works = relevant.some(({ raw, snapshot }) => {
    const { status, by = added } = settleTarget(map, raw, name, snapshot);
    return by < added && ['ready', 'covered', 'disabled'].includes(status);
  });
  return works ? undefined : 'not_working';
}

/** For a page, a request or a new reader: some reading of it is whole and says something. */
function wholeDoubt(relevant: RawReading[]): Doubt | undefined {
  if (relevant.length === 0) return 'no_reading';
  const works = relevant.some(({ missing, values }) => missing.length === 0 && hasContent(values));
  return works ? undefined : 'not_working';
}

/** `map` has the override laid over it. Nothing is returned for an entry that is shown to work. */
export function doubtAbout(
  entry: string,
  override: SiteOverride,
  map: SiteMap,
  trials: Trial[],
): Doubt | undefined {
  const [section, name = ''] = entry.split('.');
  const raws = trials.map(({ raw }) => raw);
  const isAt = (raw: RawReading, path = '') => fitsPath(new URL(raw.url).pathname, { path });
  switch (section) {
    case 'locators':
      return locatorDoubt(name, override.locators?.[name]?.length ?? 0, map, trials);
    case 'pages': {
      const onPage = raws.filter((raw) => classifyUrl(raw.url, map).page === name);
      return wholeDoubt(onPage.filter((raw) => isAt(raw, override.pages?.[name])));
    }
    case 'api': {
      const replies = raws.filter((raw) => map.readers[raw.reader]?.api === name);
      return wholeDoubt(replies.filter((raw) => isAt(raw, override.api?.[name]?.path)));
    }
    case 'readers':
      return wholeDoubt(raws.filter((raw) => raw.reader === name));
    default:
      return fieldDoubt(entry, override.fields?.[entry] ?? [], map, raws);
  }
}
