// The site's export names no topics, so they come from the ledger of what we published.
import { postsOf } from '../../account/posts.ts';
import { mayHaveGoneOut } from '../../account/run.ts';
import { readAccount } from '../../account/state.ts';
import { DAY } from '../../system/time.ts';
import type { NoteRow } from '../metrics.ts';
import { groupBy } from './history.ts';

export interface OwnPost {
  title: string;
  at: number;
  noteId?: string;
  topics: string[];
}

/** Review, or posting by hand, can put this much between the ledger's time and the site's. */
const LONGEST_DELAY = 2 * DAY;

export function ownPosts(account: string): OwnPost[] {
  return postsOf(readAccount(account)).flatMap(({ run, at, noteId }) =>
    run && mayHaveGoneOut(run)
      ? { title: run.note.title, at, noteId, topics: run.note.topics ?? [] }
      : [],
  );
}

/** Finds a note's post by its id, or else by its title and the nearest time. */
export function postFinder(posts: OwnPost[]): (note: NoteRow) => OwnPost | undefined {
  const plain = (title: string) => title.replace(/\s/g, '');
  const byId = new Map(posts.map((post) => [post.noteId, post]));
  const byTitle = groupBy(posts, (post) => [plain(post.title)]);
  return (note) => {
    if (note.id && byId.has(note.id)) return byId.get(note.id);
    const delay = (post: OwnPost) => Math.abs(Date.parse(note.published_at) - post.at);
    const near = byTitle.get(plain(note.title))?.filter((post) => delay(post) <= LONGEST_DELAY);
    return near?.sort((a, b) => delay(a) - delay(b))[0];
  };
}
