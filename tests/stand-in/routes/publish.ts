import { strikesOnce } from '../faults.ts';
import { CAPTCHA_WANTED } from '../server/access.ts';
import { pageRoute } from '../server/page-shell.ts';
import { pause } from '../server/pause.ts';
import { CUT_OFF, failure, json, success } from '../server/replies.ts';
import { fromWire, toWire } from '../state/note-wire.ts';
import { findNote, newNote, startReview } from '../state/notes.ts';
import { searchTopics } from '../state/topics.ts';

const BAN = { success: false, msg: '因违反社区规范禁止发笔记' };
const NO_SUCH_NOTE = failure(200, -9106, '笔记不存在');

function accepted(id) {
  return json({
    result: 0,
    success: true,
    msg: '',
    data: { id, score: 10 },
    share_link: `https://www.xiaohongshu.com/discovery/item/${id}`,
    business_bind_results: [],
  });
}

/** `[outcome, reply]` when a fault keeps the note from being stored. */
function obstacle(site) {
  if (site.faults.has('banned')) return ['refused', json({ result: -9136, ...BAN })];
  if (site.faults.has('banned-in-code')) return ['refused', json({ code: -9136, ...BAN })];
  if (strikesOnce(site, 'lost-request')) return ['lost', CUT_OFF];
  if (!site.faults.has('captcha-on-publish')) return undefined;
  site.faults.add('captcha');
  return ['captcha', CAPTCHA_WANTED];
}

function create(sent, site) {
  if (site.faults.has('stores-wrong-text')) {
    sent.common.desc = sent.common.desc.replace(/^.*\n?/, '');
  }
  site.record.notes.push(newNote(fromWire(sent)));
  return site.record.notes.at(-1);
}

function update(sent, site) {
  const note = findNote(site, sent.common.note_id);
  if (!note) return undefined;
  const before = structuredClone(note);
  Object.assign(note, fromWire(sent));
  site.record.updates.push({ id: note.id, before, after: structuredClone(note) });
  return note;
}

function stored(site, note) {
  if (!note) return ['refused', NO_SUCH_NOTE];
  startReview(site, note);
  return ['stored', strikesOnce(site, 'lost-reply') ? CUT_OFF : accepted(note.id)];
}

const submission = (kind, store) => (request, site) => {
  const [outcome, reply] = obstacle(site) ?? stored(site, store(request.json(), site));
  site.record.publishRequests.push({ kind, outcome });
  return reply;
};

function noteDetail({ query }, site) {
  const note = findNote(site, query.note_id);
  return note ? success(toWire(note)) : NO_SUCH_NOTE;
}

async function topicRows({ query }, site) {
  await pause(site.faults.has('slow-picker') ? site.delays.slowPicker : site.delays.picker);
  return success({ rows: searchTopics(site, query.keyword) });
}

export const publishRoutes = [
  pageRoute('/publish/publish', 'publish'),
  pageRoute('/publish/update', 'publish'),
  pageRoute('/publish/success', 'success'),
  ...Object.entries({
    'POST edith /web_api/sns/v2/note': submission('publish', create),
    'PUT edith /web_api/sns/capa/postgw/note/update': submission('update', update),
    'GET edith /web_api/sns/capa/postgw/note/detail': noteDetail,
    'GET edith /web_api/sns/v1/search/topic': topicRows,
  }).map(([on, answer]) => ({ on, access: 'signed call', answer })),
];
