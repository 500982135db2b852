import type { Locator, SiteMap } from '#schemas/site-map';

export function locatorsOf(map: SiteMap, reader: string): Record<string, Locator> {
  const entries = Object.entries(map.locators).filter(([, locator]) => locator.reader === reader);
  return Object.fromEntries(entries);
}

/**
 * Tells which version of a reader made a reading, so that one made with an override that was only
 * tried, or since undone, is no evidence. FNV-1a: it guards against mistakes, not forgery, and
 * node:crypto would cost every stage of a publication a few milliseconds.
 */
export function fingerprintOf(map: SiteMap, reader: string): string {
  const parts = [map.readers[reader], locatorsOf(map, reader), map.common, map.stops, map.paths];
  const text = JSON.stringify(parts);
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return (hash >>> 0).toString(16).padStart(8, '0');
}
