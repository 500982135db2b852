import { validate } from '#schemas/template-values';
import { outline } from '../../note/markdown/entries.ts';
import type { Excerpt } from '../../note/markdown/excerpt.ts';
import { readText as readScalar, readTexts } from '../../note/markdown/values.ts';
import { KB } from '../../system/bytes.ts';
import { draftErrors } from '../../system/errors/drafting.ts';
import { usageErrors } from '../../system/errors/usage.ts';
import { parseJson } from '../../system/json.ts';
import { t } from '../../system/message.ts';
import { positionAt } from '../../system/position.ts';
import { readText } from '../../system/read-file.ts';
import { assertShape } from '../../system/shape.ts';
import type { Values } from './fill.ts';

type Pair = [field: string, value: string];

const IS_LIST = /^\s*(?:\n\s*- |\[.*\]\s*$)/s;

function pairsInJson(text: string, path: string): Pair[] {
  const values = assertShape(parseJson(text, path), validate, path);
  return Object.entries(values).flatMap(([field, value]) =>
    [value ?? ''].flat().map((item): Pair => [field, String(item)]),
  );
}

/** Lines of `field: value`, as in front matter. */
function pairsInLines(text: string, path: string): Pair[] {
  const { entries, stray } = outline({ text, offset: 0 });
  if (stray) {
    const { line } = positionAt(text, stray.offset);
    const problem = t(`第 ${line} 行不属于任何一项。`, `line ${line} belongs to no field.`);
    throw draftErrors.TEMPLATE_VALUES_BROKEN(path, problem);
  }
  const read = (value: Excerpt) =>
    IS_LIST.test(value.text) ? readTexts(value) : [readScalar(value)];
  return entries.flatMap(({ key, value }) =>
    read(value).map((item): Pair => [key.text, item.text]),
  );
}

function pairInFlag(given: string): Pair {
  const at = given.indexOf('=');
  if (at > 0) return [given.slice(0, at).trim(), given.slice(at + 1)];
  throw usageErrors.BAD_VALUE('--set', given, t('“名字=值”', 'FIELD=VALUE'));
}

function collect(pairs: Pair[], known: string[]): Values {
  const values: Values = new Map();
  for (const [field, value] of pairs) {
    if (!known.includes(field)) throw draftErrors.TEMPLATE_FIELD_UNKNOWN(field, known);
    const text = value.replace(/\r\n?/g, '\n').trim();
    if (text !== '') values.set(field, [...(values.get(field) ?? []), text]);
  }
  return values;
}

/** A flag wins over the file. An empty value leaves its field open. */
export function gatherValues(known: string[], flags: string[], file?: string): Values {
  const text = file === undefined ? '' : readText(file, 64 * KB);
  const readPairs = text.trimStart().startsWith('{') ? pairsInJson : pairsInLines;
  const fromFile = collect(readPairs(text, file ?? ''), known);
  return new Map([...fromFile, ...collect(flags.map(pairInFlag), known)]);
}
