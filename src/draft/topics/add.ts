import type { TopicPoolFile } from '#schemas/topic-pool';
import { loadVerifyPolicy } from '../../gate/form/verify-note.ts';
import {
  freshTopics,
  POOL_VERSION,
  poolOf,
  readPoolFile,
  type Topic,
} from '../../note/topic-pool/pool.ts';
import { topicErrors } from '../../system/errors/topics.ts';
import { withLock } from '../../system/lock.ts';
import { beijingDate } from '../../system/time.ts';
import { writeJson } from '../../system/write-file.ts';
import { type Merged, mergeSightings } from './merge.ts';
import { readSightings } from './sources.ts';

export interface Added extends Omit<Merged, 'topics'> {
  replacedExample: boolean;
}

const PLATFORM = 'xiaohongshu';
const METHODS = { picker: 'topic_picker', typed: 'typed_by_creator' };

/** `tags` holds only the fresh names, since a program written for 1.0.1 trusts all that are there. */
function poolFile(
  earlier: TopicPoolFile,
  topics: Topic[],
  fresh: Set<Topic>,
  url: string,
): TopicPoolFile {
  const methods = [...fresh].map(({ from }) => (from ? METHODS[from] : earlier.source?.method));
  const method = [...new Set(methods.flatMap((name) => name?.split('+') ?? []))].join('+');
  const dates = [...(fresh.size > 0 ? fresh : topics)].map(({ seenOn }) => seenOn);
  return {
    ...earlier,
    version: POOL_VERSION,
    updated_at: dates.sort().at(-1),
    source: { ...earlier.source, platform: PLATFORM, method, url },
    tags: [...fresh].map(({ name }) => `#${name}`),
    topics: topics.map((topic) => ({
      name: topic.name,
      seen_on: topic.seenOn,
      views: topic.views,
      from: topic.from,
      ...(!fresh.has(topic) && { lapsed: true }),
    })),
  };
}

export async function addTopics(sources: string[], path: string, now: number): Promise<Added> {
  const days = loadVerifyPolicy().tag_registry.fresh_within_days;
  const sightings = sources.flatMap((source) => readSightings(source, now, days));
  if (sightings.length === 0) throw topicErrors.NO_TOPICS_GIVEN();
  return withLock(path, () => {
    const stored = readPoolFile(path) ?? {};
    // An example's topics were seen by nobody, and must not pass into a real pool.
    const earlier = stored.example ? {} : stored;
    const pool = poolOf(earlier);
    if (![PLATFORM, ''].includes(pool.source.platform.trim().toLowerCase())) {
      throw topicErrors.POOL_OF_OTHER_PLATFORM(path, pool.source.platform);
    }
    const { topics, ...changes } = mergeSightings(pool.topics, sightings, beijingDate(now));
    const isChanged = changes.added.length + changes.renewed.length + changes.removed.length > 0;
    if (isChanged) {
      const fresh = new Set(freshTopics({ ...pool, topics }, now, days));
      // Without its query, which may name a note.
      const page = sightings.findLast(({ url }) => url)?.url?.split('?')[0];
      writeJson(path, poolFile(earlier, topics, fresh, page ?? pool.source.url));
    }
    return { ...changes, replacedExample: isChanged && stored.example === true };
  });
}
