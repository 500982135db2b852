// Puts values into a template. In front matter each one is quoted, so that it stays one value.
import { readText } from '../../note/markdown/values.ts';

/** A field may have several values: tags, pictures, steps. */
export type Values = Map<string, string[]>;

/** `{{field?}}` may stay empty. `{{field}}` is left as it is, for the gate to refuse. */
export const FIELD = /\{\{ *([\w\u3400-\u9FFF-]{1,40})(\??) *\}\}/g;
const ONLY_A_FIELD = new RegExp(`^${FIELD.source}$`);
const SETTING = /^(\s*(?:- +|\w+: *))(?![|>{](?!\{))(\S.*)$/;
const LIST_ITEM = /^(\s*)(?:([-*+])|(\d+)\.) +(\S.*)$/;

const quoted = (text: string) => JSON.stringify(text);

export const holdsField = (text: string) => text.search(FIELD) >= 0;
export const isFillableSetting = (line: string) => SETTING.test(line);

function substitute(text: string, values: Values, separator: string): string {
  return text.replace(FIELD, (written, name: string, isOptional: string) => {
    return values.get(name)?.join(separator) ?? (isOptional ? '' : written);
  });
}

/** What `text` becomes: several texts, if it is only a field and that has several values. */
function expand(text: string, values: Values): string[] {
  const all = values.get(ONLY_A_FIELD.exec(text)?.[1] ?? '');
  return all ?? [substitute(text, values, '、')].filter((filled) => filled !== '');
}

export function fillSetting(line: string, values: Values): string {
  const [, head = '', written = ''] = SETTING.exec(line) ?? [];
  if (line.trim().startsWith('#') || substitute(written, values, '') === written) return line;
  const unquoted = (text: string) => readText({ text, offset: 0 }).text;
  const bracketed = /^\[(.*)\]$/.exec(unquoted(written))?.[1];
  if (bracketed !== undefined && !/^(?:title|topic):/.test(head)) {
    const items = bracketed.split(',').flatMap((item) => expand(unquoted(item), values));
    return `${head}[${items.map(quoted).join(', ')}]`;
  }
  const items = expand(unquoted(written), values).map(quoted);
  if (head.trim() === '-') return items.map((item) => head + item).join('\n');
  const key = head.trimEnd();
  if (items.length <= 1) return [key, ...items].join(' ');
  const indent = ' '.repeat(key.length - key.trimStart().length + 2);
  return [key, ...items.map((item) => `${indent}- ${item}`)].join('\n');
}

/** A list item that is only a field is repeated for each of its values. */
export function fillBodyLine(line: string, values: Values): string {
  const [, indent, bullet, number, text = ''] = LIST_ITEM.exec(line) ?? [];
  if (!ONLY_A_FIELD.test(text)) return substitute(line, values, '\n');
  return expand(text, values)
    .map((item, at) => `${indent}${bullet ?? `${Number(number) + at}.`} ${item}`)
    .join('\n');
}
