import type { Fields, Locator, SiteMap } from '#schemas/site-map';
import type { Wanted } from '#schemas/site-reading';

/** A field that must be filled in, or equal to `value`. */
export interface Condition {
  field: string;
  value?: string;
}

/** What the interpreter is asked to do. It travels into the page as JSON. */
export interface Job {
  reader: string;
  fingerprint: string;
  site: Pick<SiteMap, 'hosts' | 'paths' | 'decoys' | 'user_text' | 'stops' | 'signs' | 'common'>;
  fields: Fields;
  locators: Record<string, Locator>;
  /** Every group must hold, and a group holds when any of its conditions does. */
  until: Condition[][];
  wanted?: Wanted;
  waitMs: number;
  /** Describe the page's elements even when nothing failed. */
  outline: boolean;
}
