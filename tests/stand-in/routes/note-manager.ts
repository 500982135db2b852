import { DAY, beijingMinute, parseTime } from '../../../src/system/time.ts';
import { pageRoute } from '../server/page-shell.ts';
import { pause } from '../server/pause.ts';
import { success } from '../server/replies.ts';
import { sha256 } from '../state/ids.ts';
import { PERMISSION_CODES } from '../state/note-wire.ts';
import { REJECTION_REASON, allNotes } from '../state/notes.ts';

/** A status's number is also its tab's; tab 0 has every note. */
const TAB_STATUS = { published: 1, 'in review': 2, rejected: 3 };
const PERMISSION_TEXTS = { public: '', private: '仅自己可见', friends: '仅互关好友可见' };

function listed(note, { signature }) {
  return {
    id: note.id,
    display_title: note.title,
    type: note.kind === 'video' ? 'video' : 'normal',
    time: beijingMinute(note.postedAt),
    tab_status: TAB_STATUS[note.status],
    permission_code: PERMISSION_CODES[note.visibility],
    permission_msg: PERMISSION_TEXTS[note.visibility],
    schedule_post_time: note.scheduleAt ? parseTime(note.scheduleAt) : 0,
    view_count: note.figures.views,
    likes: note.figures.likes,
    comments_count: note.figures.comments,
    collected_count: note.figures.saves,
    shared_count: note.figures.shares,
    xsec_token: `AB${sha256(signature + note.id).slice(0, 42)}=`,
  };
}

function inChangedShape({ notes, page, tags }) {
  const items = notes.map(({ id, display_title, time, ...rest }) => ({
    note_id: id,
    title: display_title,
    posted_at: time,
    ...rest,
  }));
  return { items, next_page: page, total: tags[0].notes_count };
}

async function noteList({ query }, site) {
  const { faults, delays, record } = site;
  await pause(faults.has('list-hangs') ? DAY : delays.list);
  const [tab, page] = [Number(query.tab), Number(query.page)];
  const size = faults.has('twelve-a-page') ? 12 : 10;

  const lagging = faults.has('list-lags') ? record.notes : [];
  const known = allNotes(site).filter((note) => !lagging.includes(note));
  const inTab = known.filter((note) => tab === 0 || TAB_STATUS[note.status] === tab);
  const end = (page + 1) * size;
  const data = {
    notes: inTab.slice(end - size, end).map((note) => listed(note, site)),
    page: end < inTab.length ? page + 1 : -1,
    tags: [{ notes_count: known.length }],
  };
  return success(faults.has('changed-list-reply') ? inChangedShape(data) : data);
}

function deleteNote(request, { record }) {
  record.deletedNotes.push(request.json().note_id);
  return success({});
}

export const noteManagerRoutes = [
  pageRoute('/new/note-manager', 'note-manager'),
  ...Object.entries({
    'GET creator /api/galaxy/v2/creator/note/user/posted': noteList,
    'GET creator /api/galaxy/creator/note/advice': () => success({ reason: REJECTION_REASON }),
    'POST edith /web_api/sns/capa/postgw/note/delete': deleteNote,
  }).map(([on, answer]) => ({ on, access: 'signed call', answer })),
];
