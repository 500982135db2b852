// Starting a browser is the main cost, so the tests of a file share one and start from a clean account.
import { rmSync } from 'node:fs';
import { after, before } from 'node:test';
import { freshPool, personalPayload, POOL_TAGS, writeNote } from '../../support/notes.ts';
import { publisher } from '../support/publishing.ts';
import { browserSession } from '../support/session.ts';

/** Returns a function that resets the account, writes note.json and switches the faults on. */
export function sharedBrowser(options = {}) {
  let session;
  before(async () => {
    session = await browserSession(undefined, { loggedIn: true, ...options });
  });
  after(() => session.close());

  return async ({ faults = [], post = {}, ...pacing } = {}) => {
    rmSync(session.path('home/accounts/default/ledger.jsonl'), { force: true });
    for (const [name, list] of Object.entries(session.record)) {
      if (!['logins', 'errors'].includes(name)) list.length = 0;
    }
    session.standIn.setFaults(faults);
    const payload = personalPayload({ post });
    await writeNote(session, payload);
    const tags = [
      ...new Set([...POOL_TAGS, ...payload.post.tags.map((tag) => tag.replace('#', ''))]),
    ];
    session.write('data/tag_registry.json', freshPool({ tags }));
    return {
      session,
      record: session.record,
      post: payload.post,
      agent: publisher(session, pacing),
    };
  };
}
