// Lays overrides over the built-in map. They only ever add places to look; nothing is removed.
import type { Field, Fields, SiteMap, Source } from '#schemas/site-map';
import type { SiteOverride } from '#schemas/site-override';
import { entryOf } from './map.ts';
import { assertAllowed, fieldAt } from './override-limits.ts';

/**
 * Where added sources go. What the note says is compared with the frozen note, so it may be read
 * from anywhere. A setting is read as the public record has it for as long as that works, and a
 * warning that the built-in map can see is never shadowed.
 */
function placeFor(field: Field): number {
  if (field.proof === 'warning') return field.from.length;
  if (field.proof !== 'state') return 0;
  return field.from.findLastIndex((source) => !source.unconfirmed) + 1;
}

function moved<Entry extends { path: string; also?: string[] }>(entry: Entry, path: string): Entry {
  return { ...entry, path, also: [entry.path, ...(entry.also ?? [])] };
}

function apply(map: SiteMap, override: SiteOverride): void {
  for (const [name, path] of Object.entries(override.pages ?? {})) {
    const page = map.pages[name];
    map.pages[name] = page ? moved(page, path) : { path };
    map.paths.creator.push(path);
  }
  for (const [name, { method, path }] of Object.entries(override.api ?? {})) {
    const api = map.api[name];
    map.api[name] = api ? { ...moved(api, path), method } : { method, path };
  }
  Object.assign(map.readers, override.readers);
  for (const [name, finders] of Object.entries(override.locators ?? {})) {
    entryOf(map.locators, name).find.unshift(...finders);
  }
  for (const [entry, sources] of Object.entries(override.fields ?? {})) {
    const field = fieldAt(map, entry);
    const guesses = sources.map((source) => ({ ...source, unconfirmed: true }));
    field.from.splice(placeFor(field), 0, ...guesses);
  }
}

/** A source may name a locator, so that one repair mends both acting on a field and reading it. */
function spellOutLocators(fields: Fields, map: SiteMap): void {
  for (const field of Object.values(fields)) {
    field.from = field.from.flatMap(({ locator, ...source }): Source[] => {
      if (locator === undefined) return [source];
      const finders = entryOf(map.locators, locator).find;
      return finders.map(({ label, shadow_name, ...finder }) => ({ ...finder, ...source }));
    });
    if (field.fields) spellOutLocators(field.fields, map);
  }
}

/** The limits are checked on every load, so an override edited by hand gains nothing. */
export function mergeOverrides(builtIn: SiteMap, overrides: SiteOverride[]): SiteMap {
  const map: SiteMap = JSON.parse(JSON.stringify(builtIn));
  for (const override of overrides) {
    assertAllowed(override, map, builtIn);
    apply(map, JSON.parse(JSON.stringify(override)));
  }
  for (const reader of Object.values(map.readers)) spellOutLocators(reader.fields, map);
  return map;
}
