import { FAULTS, QUICK_DELAYS, refuseUnknown } from './faults.ts';
import { emptyRecord } from './record.ts';
import { ROUTES } from './routes/all.ts';
import { listen } from './server/listen.ts';
import { serve } from './server/serve.ts';
import { expireCodes, scanCode } from './state/codes.ts';
import { earlierNotes } from './state/earlier-notes.ts';
import { randomId } from './state/ids.ts';
import { driverState, endLogins, startLogin } from './state/logins.ts';
import { allNotes, findNote, newNote } from './state/notes.ts';

const ACCOUNT = { userId: '5f1e2d3c4b5a69788796a5b4', userName: '阿橙的周末', redId: '95270001' };

function newSite({ faults = [], delays = {}, account = {}, notes = 3, unknownTopics = [] }) {
  refuseUnknown('fault', faults, FAULTS);
  refuseUnknown('delay', Object.keys(delays), QUICK_DELAYS);
  return {
    faults: new Set(faults),
    delays: { ...QUICK_DELAYS, ...delays },
    account: { ...ACCOUNT, ...account },
    record: emptyRecord(),
    earlierNotes: Array.isArray(notes) ? notes.map(newNote) : earlierNotes(notes),
    unknownTopics,
    /** Uploaded bytes by their hash. */
    files: new Map(),
    /** Faults that strike only once, and have. */
    spentFaults: new Set(),
    /** Stands for the signature that only the site's own pages can make. */
    signature: `XYW_${randomId(40)}`,
  };
}

/** Starts a Creator Center on a free loopback port. README.md describes the options. */
export async function startStandIn(options = {}) {
  const site = newSite(options);
  const { port, close } = await listen((request, response) =>
    serve(site, ROUTES, request, response),
  );

  return {
    port,
    close,
    record: site.record,
    account: site.account,
    faults: () => [...site.faults],
    /** Replaces the faults. Those in a page's markup show from its next load. */
    setFaults(names) {
      refuseUnknown('fault', names, FAULTS);
      site.faults = new Set(names);
      site.spentFaults.clear();
    },
    scan: (text) => scanCode(site, text),
    expireCode: () => expireCodes(site),
    /** A new login, as a file's content for the driver's `state load`. */
    loginState: (kind = 'creator') => driverState(startLogin(site, kind)),
    /** The browser keeps its cookies, and they no longer work. */
    endLogins: () => endLogins(site),
    /** Every note of the account, newest first. */
    notes: () => allNotes(site),
    /** A note that was posted elsewhere, such as from the phone. */
    addNote(fields) {
      site.earlierNotes.push(newNote(fields));
      return site.earlierNotes.at(-1);
    },
    review: (id, status) => Object.assign(findNote(site, id), { status }),
  };
}
