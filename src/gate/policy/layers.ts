// A policy is built in layers, each of which may be partial: the schema's defaults, the skill's
// config/, the user's config/ in XHS_HOME (which outlives an update), then a file named by a flag.
import { existsSync } from 'node:fs';
import { fileErrors } from '../../system/errors/files.ts';
import { isRecord, readJson } from '../../system/json.ts';
import { homePath, skillPath } from '../../system/paths.ts';
import { assertShape, type Validator } from '../../system/shape.ts';

const POLICY_VERSION = 1;

/** The files of a setting that exist or were asked for, weakest first. */
export function layerFiles(name: string, askedFor?: string): string[] {
  const usersOwn = homePath('config', `${name}.json`);
  return [
    skillPath('config', `${name}.json`),
    ...(existsSync(usersOwn) ? [usersOwn] : []),
    ...(askedFor ? [askedFor] : []),
  ];
}

/** Files edited for 1.0.1 may say `"off"` for false and `"80"` for 80. */
function inTypeOf(base: unknown, value: unknown): unknown {
  const word = String(value).trim();
  if (typeof base === 'boolean' && /^(on|1|true|yes|y)$/i.test(word)) return true;
  if (typeof base === 'boolean' && /^(off|0|false|no|n)$/i.test(word)) return false;
  return typeof base === 'number' && /^\d+(\.\d+)?$/.test(word) ? Number(word) : value;
}

/** Groups merge and lists replace. A key that starts with `_` or `$` is a comment. */
export function mergeLayer(base: unknown, layer: unknown): unknown {
  if (!isRecord(base) || !isRecord(layer)) {
    return typeof layer === 'object' ? layer : inTypeOf(base, layer);
  }
  const merged = { ...base };
  for (const [key, value] of Object.entries(layer)) {
    if (!/^[_$]/.test(key)) merged[key] = mergeLayer(base[key], value);
  }
  return merged;
}

/** A validator fills in its schema's defaults. */
export function schemaDefaults<Policy>(validate: Validator<Policy>): Policy {
  return assertShape({}, validate, 'defaults');
}

/** Each layer is validated as it is added, so that an error names the file that caused it. */
export function loadPolicy<Policy>(name: string, validate: Validator<Policy>, askedFor?: string) {
  let policy = schemaDefaults(validate);
  for (const file of layerFiles(name, askedFor)) {
    const layer = readJson(file);
    if (isRecord(layer) && Number(layer.version) > POLICY_VERSION) {
      throw fileErrors.FORMAT_TOO_NEW(file);
    }
    policy = assertShape(mergeLayer(policy, layer), validate, file);
  }
  return policy;
}
