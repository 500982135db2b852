import { markdownErrors } from '../../system/errors/markdown.ts';
import { t } from '../../system/message.ts';
import { positionAt } from '../../system/position.ts';
import { didYouMean } from '../../system/spelling.ts';
import { beijingDate, parseTime } from '../../system/time.ts';
import { nestedOutline, type Outline, outline } from './entries.ts';
import { type Excerpt, linesOf, trim } from './excerpt.ts';
import { readPath, readPaths, readTags, readText, readTexts, readWord } from './values.ts';

export type Value = Excerpt | Excerpt[] | boolean;
/** By the payload's own name for each field: `post.title`, `source.date`. */
export type Fields = Map<string, { keyOffset: number; value: Value }>;

type Reader = ((value: Excerpt) => Excerpt | Excerpt[]) | 'switch' | 'source';

function readDate(value: Excerpt): Excerpt {
  const date = readWord(value);
  const time = parseTime(date.text);
  return time === undefined ? date : { ...date, text: beijingDate(time) };
}

const NOTE_KEYS: Record<string, Reader> = {
  title: readText,
  mode: readWord,
  topic: readText,
  tags: readTags,
  real_topics: readTags,
  media: readPaths,
  cover: readPath,
  ai_generated: 'switch',
  sponsored: 'switch',
  original: 'switch',
  visibility: readWord,
  schedule_at: readWord,
  collection: readText,
  location: readText,
  source: 'source',
};
const SOURCE_KEYS: Record<string, Reader> = {
  name: readText,
  url: readWord,
  date: readDate,
  evidence_snippet: readText,
  key_facts: readTexts,
};
/** Wrong keys that are no slip of the pen, so spelling alone would not find the right one. */
const MEANT: Record<string, string> = {
  标题: 'title',
  标签: 'tags',
  话题: 'tags',
  topics: 'tags',
  图片: 'media',
  视频: 'media',
  image: 'media',
  images: 'media',
  photos: 'media',
  video: 'media',
  封面: 'cover',
  来源: 'source',
  地点: 'location',
  ai: 'ai_generated',
  schedule: 'schedule_at',
};
const YAML_NULL = /^(?:~|null)$/;
/** Words on the key's own line, where keys should follow below it or in braces. */
const BARE_VALUE = /^[ \t]*[^\s{#]/;
const YES = /^(?:true|yes|y|on|1|是)$/i;
const NO = /^(?:false|no|n|off|0|否)$/i;

function adviceFor(key: string, known: string[]) {
  if (Object.hasOwn(SOURCE_KEYS, key) && !known.includes(key)) {
    return t('它应缩进写在 source: 下面。', 'It belongs under "source:", indented.');
  }
  return didYouMean(Object.hasOwn(MEANT, key) ? String(MEANT[key]) : key, known);
}

/** A key indented by mistake, which would else become a part of the value above it. */
function swallowedKey(value: Excerpt): Excerpt | undefined {
  const holdsYamlScalar = /(?:^|[-[,])\s*["'|>]/.test(value.text);
  if (holdsYamlScalar) return undefined;
  const startsWithKey = (line: Excerpt) => {
    const key = /^(\w+)[:：]/.exec(line.text)?.[1] ?? '';
    return Object.hasOwn(NOTE_KEYS, key) || Object.hasOwn(SOURCE_KEYS, key);
  };
  return linesOf(value).slice(1).map(trim).find(startsWithKey);
}

function fieldOf(key: string, keys: Record<string, Reader>): string {
  if (keys === SOURCE_KEYS) return `source.${key}`;
  return ['mode', 'topic', 'source'].includes(key) ? key : `post.${key}`;
}

/** `file` is the whole text, and `path` names it in errors. An empty value counts as not given. */
export function readFrontMatter(block: Excerpt, file: string, path: string): Fields {
  const fields: Fields = new Map();
  const seen = new Set<string>();
  const placeOf = ({ offset }: Excerpt) => ({ path, ...positionAt(file, offset) });

  function readSwitch(key: string, value: Excerpt): boolean | undefined {
    const word = readWord(value);
    if (YES.test(word.text) || NO.test(word.text)) return YES.test(word.text);
    if (word.text === '') return undefined;
    throw markdownErrors.FRONT_MATTER_NOT_A_SWITCH(placeOf(word), key, word.text);
  }

  function readKeys({ entries, stray }: Outline, keys: Record<string, Reader>): void {
    if (stray) throw markdownErrors.FRONT_MATTER_BROKEN(placeOf(stray));
    for (const { key, value: written } of entries) {
      const reader = Object.hasOwn(keys, key.text) ? keys[key.text] : undefined;
      if (!reader) {
        const advice = adviceFor(key.text, Object.keys(keys));
        throw markdownErrors.FRONT_MATTER_UNKNOWN_KEY(placeOf(key), key.text, advice);
      }
      const field = fieldOf(key.text, keys);
      if (seen.has(field)) throw markdownErrors.FRONT_MATTER_REPEATED_KEY(placeOf(key), key.text);
      seen.add(field);
      const swallowed = reader !== 'source' && swallowedKey(written);
      if (swallowed) throw markdownErrors.FRONT_MATTER_BROKEN(placeOf(swallowed));
      if (YAML_NULL.test(written.text.trim())) continue;
      if (reader === 'source') {
        const nested = nestedOutline(written);
        if (nested.stray && BARE_VALUE.test(written.text))
          throw markdownErrors.FRONT_MATTER_BARE_SOURCE(placeOf(nested.stray));
        readKeys(nested, SOURCE_KEYS);
        continue;
      }
      const value = reader === 'switch' ? readSwitch(key.text, written) : reader(written);
      if (value !== undefined && !isEmpty(value))
        fields.set(field, { keyOffset: key.offset, value });
    }
  }

  readKeys(outline(block), NOTE_KEYS);
  return fields;
}

function isEmpty(value: Value): boolean {
  if (typeof value === 'boolean') return false;
  return Array.isArray(value) ? value.length === 0 : value.text === '';
}
