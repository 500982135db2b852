// Each file in requests/ is a scenario, named as the file is. docs/rehearsal.md gives the fields.
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';

const FOLDER = new URL('requests/', import.meta.url);

async function load(file) {
  const { default: scenario } = await import(new URL(file, FOLDER).href);
  return [basename(file, '.ts'), scenario];
}

export const SCENARIOS = Object.fromEntries(await Promise.all(readdirSync(FOLDER).map(load)));
