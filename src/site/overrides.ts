// The repairs kept in XHS_HOME, and the site map with them applied.
import { existsSync } from 'node:fs';
import type { SiteMap } from '#schemas/site-map';
import type { SiteOverride } from '#schemas/site-override';
import { type Repair, type SiteRepairs, validate } from '#schemas/site-repairs';
import { siteErrors } from '../system/errors/site.ts';
import { isRecord, readJson } from '../system/json.ts';
import { homePath } from '../system/paths.ts';
import { assertShape } from '../system/shape.ts';
import { builtInMap } from './map.ts';
import { mergeOverrides } from './merge.ts';

export const repairsPath = () => homePath('site', 'repairs.json');

export function refuseNewerVersion(value: unknown, path: string): void {
  if (isRecord(value) && Number(value.version) > 1) throw siteErrors.SITE_FILE_TOO_NEW(path);
}

export function storedRepairs(): SiteRepairs {
  if (!existsSync(repairsPath())) return { version: 1, last_id: 0, repairs: [], rounds: [] };
  const stored = readJson(repairsPath());
  refuseNewerVersion(stored, repairsPath());
  return assertShape(stored, validate, repairsPath());
}

/** For the preview and for `doctor`, which say when a repair is in use. */
export function activeOverrides(): Omit<Repair, 'override'>[] {
  return storedRepairs().repairs.map(({ override, ...repair }) => repair);
}

/** The map in force. A `trial` is an override that is being tried and is not stored yet. */
export function siteMap(trial?: SiteOverride): SiteMap {
  const overrides = storedRepairs().repairs.map(({ override }) => override);
  return mergeOverrides(builtInMap(), trial ? [...overrides, trial] : overrides);
}
