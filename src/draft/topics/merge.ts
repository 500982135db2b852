import type { Topic } from '../../note/topic-pool/pool.ts';
import { topicKey } from '../../note/topics.ts';
import type { LeftOutReason, Sighting } from './sighting.ts';

export interface Merged {
  topics: Topic[];
  added: string[];
  renewed: string[];
  /** They were in the pool, but the site has since offered to create them. */
  removed: string[];
  leftOut: { name: string; reason: LeftOutReason }[];
}

/** A topic's date only ever moves on, so reading an old file again renews nothing. */
export function mergeSightings(known: Topic[], sightings: Sighting[], today: string): Merged {
  const topics = new Map(known.map((topic) => [topicKey(topic.name), topic]));
  const isOlder = ({ name, seenOn }: Sighting) => {
    const knownOn = topics.get(topicKey(name))?.seenOn ?? '';
    return seenOn < knownOn && knownOn <= today;
  };
  const wasKnown = new Set(topics.keys());
  const real = sightings.filter((sighting) => !sighting.leftOut);
  const realKeys = new Set(real.map(({ name }) => topicKey(name)));
  const changed = new Map<string, string>();
  for (const sighting of real) {
    if (isOlder(sighting)) continue;
    const { name, seenOn, from, views } = sighting;
    const key = topicKey(name);
    topics.set(key, { name, seenOn, from, views: views ?? topics.get(key)?.views });
    changed.set(key, name);
  }

  const leftOut = new Map<string, Merged['leftOut'][number]>();
  const removed: string[] = [];
  for (const sighting of sightings) {
    const { name, leftOut: reason } = sighting;
    if (!reason || realKeys.has(topicKey(name))) continue;
    leftOut.set(topicKey(name), { name, reason });
    const isGone = reason === 'new_topic' && !isOlder(sighting);
    if (isGone && topics.delete(topicKey(name))) removed.push(name);
  }

  const changedNames = (known: boolean) =>
    [...changed].filter(([key]) => wasKnown.has(key) === known).map(([, name]) => name);
  return {
    topics: [...topics.values()],
    added: changedNames(false),
    renewed: changedNames(true),
    removed,
    leftOut: [...leftOut.values()],
  };
}
