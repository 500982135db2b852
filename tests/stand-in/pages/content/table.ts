import { beijingMinute } from '../../../../src/system/time.ts';
import { shownFigure } from '../analytics/parts.ts';
import { h } from '../frame/dom.ts';

const COLUMNS = {
  曝光: (note) => shownFigure(note.imp_count),
  观看: (note) => shownFigure(note.read_count),
  封面点击率: (note) => shownFigure(Math.round(note.coverClickRate * 1000) / 10, '%'),
  点赞: (note) => shownFigure(note.like_count),
  评论: (note) => shownFigure(note.comment_count),
  收藏: (note) => shownFigure(note.fav_count),
  涨粉: (note) => shownFigure(note.increase_fans_count),
  分享: (note) => shownFigure(note.share_count),
  人均观看时长: (note) => shownFigure(note.view_time_avg, '秒'),
  弹幕: (note) => shownFigure(note.danmaku_count),
};

function row(note) {
  const onclick = () => location.assign(`/statistics/note-detail?noteId=${note.id}`);
  const about = h(
    'td',
    h('div.note-title.clickable', { onclick }, note.title),
    h('span.note-time', beijingMinute(note.post_time)),
    ' ',
    h('span.note-kind', note.type === 2 ? '视频' : '图文'),
  );
  const figures = Object.values(COLUMNS).map((shown) => h('td', shown(note)));
  return h('tr', about, figures);
}

export function noteTable(notes) {
  const headings = ['笔记基础信息', ...Object.keys(COLUMNS)].map((label) => h('th', label));
  return h('table.note-table', h('thead', h('tr', headings)), h('tbody', notes.map(row)));
}
