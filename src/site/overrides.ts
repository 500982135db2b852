// The repairs kept in XHS_HOME, and the site map with them applied.
import { existsSync } from 'node:fs';
import type { SiteMap } from '#schemas/site-map';
import type { SiteOverride } from '#schemas/site-override';
import { type Repair, type SiteRepairs, validate } from '#schemas/site-repairs';
import { siteErrors } from '../system/errors/site.ts';
import { readVersionedJson } from '../system/json.ts';
import { homePath } from '../system/paths.ts';
import { builtInMap } from './map.ts';
import { mergeOverrides } from './merge.ts';

export const repairsPath = () => homePath('site', 'repairs.json');

export function storedRepairs(): SiteRepairs {
  if (!existsSync(repairsPath())) return { version: 1, last_id: 0, repairs: [], rounds: [] };
  return readVersionedJson(repairsPath(), validate, 1);
}

/** For the preview and for `doctor`, which say when a repair is in use. */
export function activeOverrides(): Omit<Repair, 'override'>[] {
  return storedRepairs().repairs.map(({ override, ...repair }) => repair);
}

/** A repair may be out of date after an update, or have been edited by hand. */
export function fitsBuiltInMap(repairs: Repair[]): boolean {
  const map = builtInMap();
  try {
    mergeOverrides(
      map,
      repairs.map(({ override }) => override),
    );
    return true;
  } catch {
    return false;
  }
}

/** The map in force. A `trial` is an override that is being tried and is not stored yet. */
export function siteMap(trial?: SiteOverride): SiteMap {
  const { repairs } = storedRepairs();
  const overrides = repairs.map(({ override }) => override);
  try {
    return mergeOverrides(builtInMap(), trial ? [...overrides, trial] : overrides);
  } catch (error) {
    const unfit = repairs.find((_repair, index) => !fitsBuiltInMap(repairs.slice(0, index + 1)));
    throw unfit ? siteErrors.REPAIR_DOES_NOT_FIT(unfit.id) : error;
  }
}
