// Turns a reader or a locator into what the driver runs.
import { readFileSync } from 'node:fs';
import type { Reader, SiteMap } from '#schemas/site-map';
import type { Wanted } from '#schemas/site-reading';
import { siteErrors } from '../system/errors/site.ts';
import { skillPath } from '../system/paths.ts';
import { asciiJson, escapeNonAscii } from '../system/shell.ts';
import { fingerprintOf, locatorsOf } from './fingerprint.ts';
import { entryOf } from './map.ts';
import type { Condition, Job } from './page/job.ts';

/** Commands for the driver's `batch`. */
export type Batch = string[][];

/** In seconds. The driver sends a command again when it has had no answer for 30. */
export const WAIT = { optional: 2, usual: 8, longest: 18 };

interface ScriptOptions {
  /** Each is `field`, `field=value`, or several of those joined by commas for "either". */
  until?: string[];
  waitSeconds?: number;
  outline?: boolean;
  wanted?: Wanted;
}

function parseCondition(text: string, reader: Reader, map: SiteMap): Condition {
  const [field = '', ...value] = text.trim().split('=');
  entryOf({ ...map.common, ...reader.fields }, field);
  return value.length > 0 ? { field, value: value.join('=') } : { field };
}

/** ASCII only, so that no shell's code page damages it, and wrapped so that it leaves no global. */
export function pageScript(map: SiteMap, name: string, options: ScriptOptions = {}): string {
  const reader = entryOf(map.readers, name);
  if (reader.api) throw siteErrors.READER_READS_REPLIES(name);
  const { until = [], outline = false, wanted } = options;
  const { hosts, paths, decoys, user_text, stops, signs, common } = map;
  const job: Job = {
    reader: name,
    fingerprint: fingerprintOf(map, name),
    site: { hosts, paths, decoys, user_text, stops, signs, common },
    fields: reader.fields,
    locators: locatorsOf(map, name),
    until: until.map((group) => group.split(',').map((one) => parseCondition(one, reader, map))),
    wanted,
    waitMs: 1000 * (options.waitSeconds ?? (until.length > 0 ? WAIT.longest : WAIT.usual)),
    outline,
  };
  // The bundler escapes strings but leaves regular expressions as they were written.
  const bundle = readFileSync(skillPath('dist', 'page', 'interpreter.js'), 'utf8');
  const interpreter = escapeNonAscii(bundle);
  return `(() => {\n${interpreter}return interpreter.run(${asciiJson(job)});\n})()`;
}

/** The snapshot is the only thing that sees into a closed shadow root. */
export function findBatch(map: SiteMap, wanted: Wanted, waitSeconds?: number): Batch {
  const locator = entryOf(map.locators, wanted.locator);
  if (Boolean(locator.choice) !== (wanted.text !== undefined)) {
    throw siteErrors.LOCATOR_TEXT(wanted.locator, Boolean(locator.choice));
  }
  const script = pageScript(map, locator.reader, {
    wanted,
    waitSeconds: waitSeconds ?? (wanted.optional ? WAIT.optional : WAIT.usual),
  });
  return [
    ['eval', '-b', Buffer.from(script).toString('base64')],
    ['snapshot', '-i'],
  ];
}
