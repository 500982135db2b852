export type Lang = 'zh' | 'en';

/** Words for a person. They travel in both languages, and the edge of the program picks one. */
export interface Message {
  readonly zh: string;
  readonly en: string;
}

export type Localized<T> = T extends Message
  ? string
  : T extends object
    ? { [Key in keyof T]: Localized<T[Key]> }
    : T;

export function t(zh: string, en: string): Message {
  return { zh, en };
}

function isMessage(value: unknown): value is Message {
  if (typeof value !== 'object' || value === null) return false;
  const { zh, en } = value as Partial<Message>;
  return typeof zh === 'string' && typeof en === 'string' && Object.keys(value).length === 2;
}

export function say(words: Message | string, lang: Lang): string {
  return typeof words === 'string' ? words : words[lang];
}

/** Joins messages and plain text, language by language. */
export function concat(...parts: (Message | string)[]): Message {
  const inLang = (lang: Lang) => parts.map((part) => say(part, lang)).join('');
  return t(inLang('zh'), inLang('en'));
}

/** A copy of plain data in which every message has become a string. */
export function localize<T>(value: T, lang: Lang): Localized<T> {
  if (isMessage(value)) return value[lang] as Localized<T>;
  if (Array.isArray(value)) return value.map((item) => localize(item, lang)) as Localized<T>;
  if (typeof value !== 'object' || value === null || value instanceof Date) {
    return value as Localized<T>;
  }
  const entries = Object.entries(value).map(([key, item]) => [key, localize(item, lang)]);
  return Object.fromEntries(entries) as Localized<T>;
}

/** Chinese, unless the locale names another language. */
export function localeLang(env = process.env, platform = process.platform): Lang {
  const namesLanguage = (name = '') => !/^(c|posix|)(\.|$)/i.test(name);
  let locale = [env.LC_ALL, env.LC_MESSAGES, env.LANG].find(namesLanguage);
  if (!locale && platform === 'win32') locale = Intl.DateTimeFormat().resolvedOptions().locale;
  return !locale || /^zh/i.test(locale) ? 'zh' : 'en';
}
