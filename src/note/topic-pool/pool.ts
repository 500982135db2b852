import { existsSync } from 'node:fs';
import { type TopicPoolFile, validate } from '#schemas/topic-pool';
import { MB } from '../../system/bytes.ts';
import { readVersionedJson } from '../../system/json.ts';
import { dataPath } from '../../system/paths.ts';
import { ageInDays } from '../../system/time.ts';
import { topicKey, topicName } from '../topics.ts';

export const POOL_VERSION = 1;
const MAX_POOL_BYTES = 8 * MB;

export interface Topic {
  /** Without `#`. */
  name: string;
  /** `YYYY-MM-DD`; '' in a pool that states no date. */
  seenOn: string;
  views?: number;
  from?: 'picker' | 'typed';
}

/** Missing text is '', so that a gate can say what the pool lacks. */
export interface TopicPool {
  example: boolean;
  updatedAt: string;
  source: { platform: string; method: string; url: string };
  /** Stale ones too, each name once. */
  topics: Topic[];
}

export const defaultPoolPath = () => dataPath('tag_registry.json');

/** `tags` says what is in the pool, so a name that was added or deleted there by hand counts. */
function topicsOf({ tags = [], topics = [], updated_at = '' }: TopicPoolFile): Topic[] {
  const details = new Map(topics.map((entry) => [topicKey(entry.name), entry]));
  const lapsed = topics.filter((entry) => entry.lapsed).map((entry) => entry.name);
  const byKey = new Map<string, Topic>();
  for (const written of [...tags.map(String), ...lapsed]) {
    const key = topicKey(written);
    if (key === '' || byKey.has(key)) continue;
    const { seen_on = updated_at, views, from } = details.get(key) ?? {};
    byKey.set(key, { name: topicName(written), seenOn: seen_on, views, from });
  }
  return [...byKey.values()];
}

/** Undefined when there is no such file. A damaged one is an error. */
export function readPoolFile(path: string): TopicPoolFile | undefined {
  if (!existsSync(path)) return undefined;
  return readVersionedJson(path, validate, POOL_VERSION, MAX_POOL_BYTES);
}

export function readTopicPool(path: string): TopicPool | undefined {
  const file = readPoolFile(path);
  return file && poolOf(file);
}

export function poolOf(file: TopicPoolFile): TopicPool {
  const { platform = '', method = '', url = '' } = file.source ?? {};
  return {
    example: file.example ?? false,
    updatedAt: file.updated_at ?? '',
    source: { platform, method, url },
    topics: topicsOf(file),
  };
}

/** The topics seen at most `days` Beijing days ago. One with no date or a future date is stale. */
export function freshTopics(pool: TopicPool, now: number, days: number): Topic[] {
  // Thousands of topics share a few dates.
  const dates = [...new Set(pool.topics.map((topic) => topic.seenOn))];
  const freshDates = new Set(
    dates.filter((date) => {
      const age = ageInDays(date, now);
      return age !== undefined && age >= 0 && age <= days;
    }),
  );
  return pool.topics.filter((topic) => freshDates.has(topic.seenOn));
}
