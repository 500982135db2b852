import { type SiteMap, validate } from '#schemas/site-map';
import { siteErrors } from '../system/errors/site.ts';
import { readValidJson } from '../system/json.ts';
import { skillPath } from '../system/paths.ts';

let builtIn: SiteMap | undefined;

/** The map as shipped, without the creator's repairs. Hosts and latches come from here alone. */
export function builtInMap(): SiteMap {
  builtIn ??= readValidJson(skillPath('config', 'site.json'), validate);
  return builtIn;
}

/** One page, locator, reader or field, by the name that somebody typed. */
export function entryOf<Entry>(table: Record<string, Entry>, name: string): Entry {
  const entry = Object.hasOwn(table, name) ? table[name] : undefined;
  if (entry === undefined) throw siteErrors.NOT_IN_SITE_MAP(name, Object.keys(table));
  return entry;
}
