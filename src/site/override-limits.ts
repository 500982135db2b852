// What an override may not do. It can move where a value is read, and never what the value proves.
import type { Field, Fields, Finder, Reader, SiteMap, Source } from '#schemas/site-map';
import type { SiteOverride } from '#schemas/site-override';
import { siteErrors } from '../system/errors/site.ts';
import { type Message, t } from '../system/message.ts';
import { entryOf } from './map.ts';
import { isUnder } from './url-kind.ts';

const REASONS = {
  fixed: t('它是发布的凭证或关卡的一部分', 'it is part of a gate or of the proof of a publication'),
  taken: t('这个路径已另有含义', 'this path already means something else'),
  builtInReader: t(
    '内置读取器不能整个替换，请在 fields 里逐个字段修',
    'a built-in reader cannot be replaced; mend it field by field under "fields"',
  ),
  noHome: t('读取器要有 pages 或 api，二者取一', 'a reader needs either "pages" or "api"'),
  aimless: t(
    '要用 css、role、text 或 matches 指明元素',
    'it must name an element by css, role, text or matches',
  ),
  extractor: t('这种读法不适合这个字段', 'this way of reading does not suit the field'),
  cut: t(
    '用于比对的文字必须完整读出，不能用 pattern 截取',
    'text that is compared must be read whole, not cut by a pattern',
  ),
  byValue: t(
    '用于比对的文字不能按它的内容来查找',
    'text that is compared cannot be looked up by what it says',
  ),
  hidden: t('设置必须从看得见的元素读取', 'a setting must be read from something visible'),
  badPattern: t('正则表达式有误', 'a regular expression is not valid'),
};

const TEXT_EXTRACTORS = ['text', 'value', 'attribute', 'json'];

function forbid(isBroken: unknown, entry: string, reason: Message): void {
  if (isBroken) throw siteErrors.OVERRIDE_FORBIDDEN(entry, reason);
}

/** `form.title`, `notes.cards.id` or `common.account`. */
export function fieldAt(map: SiteMap, entry: string): Field {
  const [reader = '', first = '', ...deeper] = entry.split('.');
  const top = reader === 'common' ? map.common : entryOf(map.readers, reader).fields;
  return deeper.reduce((field, name) => entryOf(field.fields ?? {}, name), entryOf(top, first));
}

function assertPatterns(entry: string, patterns: (string | undefined)[]): void {
  try {
    for (const pattern of patterns) new RegExp(pattern ?? '');
  } catch {
    throw siteErrors.OVERRIDE_FORBIDDEN(entry, REASONS.badPattern);
  }
}

function assertFinder(entry: string, finder: Finder): void {
  assertPatterns(entry, [finder.matches, finder.near]);
  forbid(!(finder.css || finder.role || finder.text || finder.matches), entry, REASONS.aimless);
}

function assertSource(entry: string, source: Source, field: Field): void {
  assertPatterns(entry, [source.matches, source.near, source.pattern]);
  const familyOf = ({ read = 'text' }: Source) => (TEXT_EXTRACTORS.includes(read) ? 'text' : read);
  const isSameFamily = field.from.some((known) => familyOf(known) === familyOf(source));
  forbid(!isSameFamily || source.read === 'url' || source.locator, entry, REASONS.extractor);
  if (field.proof === 'state') forbid(source.hidden, entry, REASONS.hidden);
  if (field.proof !== 'content' || !['text', 'lines'].includes(field.type) || field.expect) return;
  const isCutAlready = field.from.some((known) => known.pattern);
  forbid(source.pattern && !isCutAlready, entry, REASONS.cut);
  const readsItsLabel = (source.read ?? 'text') === 'text' && (source.text || source.matches);
  forbid(readsItsLabel && !isCutAlready, entry, REASONS.byValue);
}

function assertNewFields(entry: string, fields: Fields): void {
  for (const [name, field] of Object.entries(fields)) {
    const finders = [...field.from, ...(field.empty ?? [])] as Source[];
    const patterns = finders.flatMap(({ matches, near, pattern }) => [matches, near, pattern]);
    assertPatterns(`${entry}.${name}`, [field.expect, ...patterns]);
    assertNewFields(`${entry}.${name}`, field.fields ?? {});
  }
}

function assertNewReader(name: string, reader: Reader, override: SiteOverride, map: SiteMap) {
  const entry = `readers.${name}`;
  forbid(Boolean(reader.pages) === Boolean(reader.api), entry, REASONS.noHome);
  if (reader.api) entryOf<unknown>({ ...map.api, ...override.api }, reader.api);
  for (const page of reader.pages ?? [])
    entryOf<unknown>({ ...map.pages, ...override.pages }, page);
  assertNewFields(name, reader.fields);
}

function isTaken(table: SiteMap['pages' | 'api'], name: string, path: string): boolean {
  const others = Object.entries(table).filter(([other]) => other !== name);
  const paths = others.flatMap(([, entry]) => [entry.path, ...(entry.also ?? [])]);
  return paths.includes(path.replace(/\/$/, ''));
}

export function assertAllowed(override: SiteOverride, map: SiteMap, builtIn: SiteMap): void {
  const { login, captcha, not_found } = builtIn.paths;
  for (const [name, path] of Object.entries(override.pages ?? {})) {
    forbid(builtIn.pages[name]?.fixed, `pages.${name}`, REASONS.fixed);
    const isReserved = path.includes('{') || isUnder(path, [...login, ...captcha, ...not_found]);
    forbid(isReserved || isTaken(map.pages, name, path), `pages.${name}`, REASONS.taken);
  }
  for (const [name, { path }] of Object.entries(override.api ?? {})) {
    forbid(builtIn.api[name]?.latch, `api.${name}`, REASONS.fixed);
    forbid(name in builtIn.api && isTaken(map.api, name, path), `api.${name}`, REASONS.taken);
  }
  for (const [name, reader] of Object.entries(override.readers ?? {})) {
    const isReserved =
      name in builtIn.readers || /^(common|locators|pages|api|readers)$/.test(name);
    forbid(isReserved, `readers.${name}`, REASONS.builtInReader);
    assertNewReader(name, reader, override, map);
  }
  for (const [name, finders] of Object.entries(override.locators ?? {})) {
    entryOf(map.locators, name);
    for (const finder of finders) assertFinder(`locators.${name}`, finder);
  }
  for (const [entry, sources] of Object.entries(override.fields ?? {})) {
    const field = fieldAt(map, entry);
    forbid(field.proof === 'fixed', entry, REASONS.fixed);
    for (const source of sources) assertSource(entry, source, field);
  }
}
