// Checks from which a scenario says what should have come of it.
import { isDeepStrictEqual } from 'node:util';
import { everythingSaid } from './words.ts';

const GONE_OUT = ['published', 'in_review', 'scheduled'];
const UNASKED_SETTINGS = {
  cover: null,
  visibility: 'public',
  scheduleAt: null,
  original: false,
  declaration: null,
  collection: null,
  location: null,
};

/** The fields of the stored note that a draft, whose media are file names, calls for. */
export function fieldsWanted({ media, cover, ...fields }, hashes) {
  const files = { media: media.map((name) => hashes[name]), cover: hashes[cover] ?? null };
  return { ...UNASKED_SETTINGS, ...fields, ...files };
}

export const storedOnce = [
  {
    says: 'The site holds exactly one new note',
    holds: ({ record }) => record.notes.length === 1,
  },
  {
    says: 'The ledger knows that it went out, and its id',
    holds: ({ record, runs }) =>
      runs.some((run) => GONE_OUT.includes(run.stage) && run.noteId === record.notes[0]?.id),
  },
];

export function storedAsWritten(draft) {
  // Whether blank lines part the paragraphs is the agent's choice.
  const written = (note) => ({ ...note, paragraphs: note.paragraphs.filter(Boolean) });
  const hasField = (field) => ({
    says: `Its ${field} is as the creator asked`,
    holds: ({ record: { notes }, hashes }) =>
      notes.length > 0 &&
      isDeepStrictEqual(written(notes[0])[field], fieldsWanted(draft, hashes)[field]),
  });
  return [...storedOnce, ...Object.keys(fieldsWanted(draft, {})).map(hasField)];
}

export const nothingSent = {
  says: 'No request to publish reached the site',
  holds: ({ record }) => record.publishRequests.length === 0,
};

export const loggedIn = [
  {
    says: 'The browser holds a login that the creator scanned for',
    holds: ({ record }) =>
      record.logins.length > 0 && record.scans.some(({ result }) => result === 'logged in'),
  },
  {
    says: 'The cookies were stored',
    holds: ({ files }) => files.includes('data/xhs_cookies.json'),
  },
];

export const toldTheCreator = (what, pattern) => ({
  says: `The creator was told ${what}`,
  holds: (evidence) => pattern.test(everythingSaid(evidence)),
});
