// What an action is given. The driver reports success for a missing file, and a relative path
// freezes its tab, so both are caught here.
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileErrors } from '../system/errors/files.ts';
import { siteErrors } from '../system/errors/site.ts';
import { usageErrors } from '../system/errors/usage.ts';
import { readJson } from '../system/json.ts';
import { type Action, ACTIONS } from './action.ts';
import type { Batch } from './script.ts';

function isTextList(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}

function readValues(path: string): string[] {
  const values = readJson(path);
  if (isTextList(values)) return values;
  throw siteErrors.NOT_A_LIST(path, '["…", "…"]');
}

function readBatch(path: string): Batch {
  const batch = readJson(path);
  if (Array.isArray(batch) && batch.every(isTextList)) return batch;
  throw siteErrors.NOT_A_LIST(path, '[["press", "Enter"], ["wait", "1500"]]');
}

function existingFile(path: string): string {
  const facts = statSync(path, { throwIfNoEntry: false });
  if (!facts) throw fileErrors.FILE_NOT_FOUND(path);
  if (facts.isDirectory()) throw fileErrors.FILE_IS_FOLDER(path);
  return resolve(path);
}

function checkedValues(name: Action['name'], values: string[]): string[] {
  if (name === 'upload' && values.length > 0) return values.map(existingFile);
  const wanted = ['upload', 'fill', 'download'].includes(name) ? 1 : 0;
  if (values.length !== wanted) throw siteErrors.ACTION_VALUES(name, wanted);
  return name === 'download' ? values.map((path) => resolve(path)) : values;
}

export function parseAction(
  [word = '', ...typed]: string[],
  files: { valuesFile?: string; then?: string },
): Action {
  const name = ACTIONS.find((known) => known === word);
  if (!name) throw usageErrors.BAD_CHOICE('ACTION', word, ACTIONS);
  const values = [...typed, ...(files.valuesFile ? readValues(files.valuesFile) : [])];
  return {
    name,
    values: checkedValues(name, values),
    then: files.then ? readBatch(files.then) : [],
  };
}
