import { resolve } from 'node:path';
import { loadVerifyPolicy } from '../../gate/form/verify-note.ts';
import { nearestTopics } from '../../note/topic-pool/nearest.ts';
import {
  defaultPoolPath,
  freshTopics,
  readTopicPool,
  type Topic,
} from '../../note/topic-pool/pool.ts';

export interface PoolStatus {
  file: string;
  example: boolean;
  /** How many of the pool's topics are fresh, and how many the gate asks for. */
  fresh: number;
  needed: number;
  freshDays: number;
  /** Fresh ones first, then by views. */
  topics: (Topic & { fresh: boolean })[];
}

const MOST_ALIKE = 20;

export const poolPath = (asked?: string) => (asked ? resolve(asked) : defaultPoolPath());

/** With `like`, only the topics that resemble it, nearest first. */
export function poolStatus(file: string, now: number, like?: string): PoolStatus {
  const { fresh_within_days: freshDays, min_tags: needed } = loadVerifyPolicy().tag_registry;
  const pool = readTopicPool(file);
  const fresh = new Set(pool && !pool.example ? freshTopics(pool, now, freshDays) : []);
  const all = (pool?.topics ?? [])
    .map((topic) => ({ ...topic, fresh: fresh.has(topic) }))
    .sort((a, b) => Number(b.fresh) - Number(a.fresh) || (b.views ?? 0) - (a.views ?? 0));
  const names = all.map(({ name }) => name);
  const alike = (word: string) =>
    nearestTopics(word, names, MOST_ALIKE).flatMap((name) => all[names.indexOf(name)] ?? []);
  const topics = like === undefined ? all : alike(like);
  return { file, example: pool?.example ?? false, fresh: fresh.size, needed, freshDays, topics };
}
