import type { VerifyPolicy } from '#schemas/verify-policy';
import { freshTopics, readTopicPool, type TopicPool } from '../../note/topic-pool/pool.ts';
import { ageInDays } from '../../system/time.ts';

/** The topic pool as it stands at this moment. */
export interface PoolState {
  path: string;
  /** Undefined when there is no such file. */
  file?: TopicPool;
  ageDays?: number;
  /** The pool may vouch for its fresh topics. */
  isFresh: boolean;
  /** It is an example, and the note is a real one. */
  isMisplacedExample: boolean;
  freshNames: string[];
}

interface Circumstances {
  now: number;
  policy: VerifyPolicy;
  /** The note is one of the bundled examples, for which an example pool holds and never ages. */
  isExampleNote: boolean;
}

export function readPoolState(path: string, { now, policy, isExampleNote }: Circumstances) {
  const file = readTopicPool(path);
  const absent: PoolState = { path, isFresh: false, isMisplacedExample: false, freshNames: [] };
  if (!file) return absent;
  if (file.example && !isExampleNote) return { ...absent, file, isMisplacedExample: true };
  const days = policy.tag_registry.fresh_within_days;
  const ageDays = file.example ? 0 : ageInDays(file.updatedAt, now);
  const fresh = file.example ? file.topics : freshTopics(file, now, days);
  const isFresh = ageDays !== undefined && ageDays >= 0 && ageDays <= days;
  return { ...absent, file, ageDays, isFresh, freshNames: fresh.map(({ name }) => name) };
}

/** What the three checks on the pool all report about it. */
export function poolFigures({ pool, policy }: { pool: PoolState; policy: VerifyPolicy }) {
  return {
    registry_exists: pool.file !== undefined,
    registry_path: pool.path,
    registry_updated_at: pool.file?.updatedAt || null,
    registry_age_days: pool.ageDays ?? null,
    registry_fresh: pool.isFresh,
    registry_fresh_within_days: policy.tag_registry.fresh_within_days,
    registry_tag_count: pool.freshNames.length,
  };
}
