import { beijingMinute } from '../../../../src/system/time.ts';
import { EDITH, call } from '../frame/api.ts';
import { h } from '../frame/dom.ts';
import { openDialog } from '../frame/overlays.ts';
import { hasFault } from '../frame/settings.ts';

const STATUS_LABELS = { 2: '审核中', 3: '未通过' };
const REJECTED = 3;

async function showAdvice(note) {
  const { reason } = await call('/api/galaxy/creator/note/advice', { query: { id: note.id } });
  const done = h('button', { onclick: () => close() }, '我知道了');
  const close = openDialog(
    h('div.d-modal', h('h3', '修改建议'), h('p.reject-reason', reason), done),
  );
}

function askToDelete(note) {
  async function remove() {
    const url = `${EDITH}/web_api/sns/capa/postgw/note/delete`;
    await call(url, { method: 'POST', json: { note_id: note.id } });
    location.reload();
  }
  const close = openDialog(
    h(
      'div.d-modal',
      h('p', '删除后将无法恢复，确定要删除这篇笔记吗'),
      h('button', { onclick: () => close() }, '取消'),
      h('button.primary', { onclick: remove }, '确定'),
    ),
  );
}

// Icons with no text, as on the site: only their order tells edit from the others.
function actions(note) {
  const edit = () => location.assign(`/publish/update?id=${note.id}&noteType=${note.type}`);
  return h(
    'div.note-card__actions',
    h('span.note-card__action-btn'),
    h('span.note-card__action-btn'),
    h('span.note-card__action-btn', { onclick: edit }),
    h('span.note-card__action-btn.note-card__action-btn--del', {
      onclick: () => askToDelete(note),
    }),
  );
}

function identity({ id }) {
  if (hasFault('changed-list-reply')) return { 'data-work-key': id };
  const impression = { noteTarget: { type: 'NoteTarget', value: { noteId: id } } };
  return { 'data-impression': JSON.stringify(impression) };
}

export function noteCard(note) {
  const status = STATUS_LABELS[note.tab_status];
  const time = note.schedule_post_time
    ? `定时发布 ${beijingMinute(note.schedule_post_time)}`
    : note.time;
  return h(
    'div.note-card',
    identity(note),
    h('div.note-card__title', note.display_title),
    h('div.note-card__time', time),
    status && h('span.note-card__status', status),
    note.permission_code !== 0 && h('span.note-card__permission', note.permission_msg),
    note.tab_status === REJECTED &&
      h('span.note-card__advice.clickable', { onclick: () => showAdvice(note) }, '查看修改建议'),
    h('div.note-card__stats', `观看 ${note.view_count} · 点赞 ${note.likes}`),
    actions(note),
  );
}
