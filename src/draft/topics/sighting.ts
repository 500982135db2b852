import type { Topic } from '../../note/topic-pool/pool.ts';

/** `new_topic`: the site offered to create it. `no_views`: its row does not show that it exists. */
export type LeftOutReason = 'new_topic' | 'no_views' | 'not_a_name';

/** A row of the picker, or an entry of a typed list. */
export interface Sighting extends Topic {
  leftOut?: LeftOutReason;
  /** The page that showed it. */
  url?: string;
}
