import { DAY, HOUR } from '../../../src/system/time.ts';
import { pageRoute } from '../server/page-shell.ts';
import { pause } from '../server/pause.ts';
import { failure, success } from '../server/replies.ts';
import {
  FAN_PORTRAIT,
  TRAFFIC_SOURCES,
  accountFigures,
  fanFigures,
} from '../state/account-figures.ts';
import { filteredNotes, findNote } from '../state/notes.ts';

const NOT_READY = -1;
const FEWEST_VIEWS_FOR_SOURCES = 100;

const forBothPeriods = (figures) => (request, site) =>
  success({ seven: figures(site, 7), thirty: figures(site, 30) });

function analysed({ id, title, postedAt, kind, figures }) {
  return {
    id,
    title,
    post_time: postedAt,
    type: kind === 'video' ? 2 : 1,
    imp_count: figures.impressions,
    read_count: figures.views,
    coverClickRate: figures.coverClickRate,
    like_count: figures.likes,
    comment_count: figures.comments,
    fav_count: figures.saves,
    share_count: figures.shares,
    increase_fans_count: figures.newFollowers,
    view_time_avg: figures.watchSeconds,
    // The site leaves fields out; here it is the one that only a video has.
    danmaku_count: kind === 'video' ? figures.danmaku : undefined,
    audit_status: 1,
  };
}

async function analysedNotes({ query }, site) {
  await pause(site.delays.list);
  const notes = filteredNotes(site, query);
  const [size, page] = [Number(query.page_size), Number(query.page_num)];
  const shown = notes.slice((page - 1) * size, page * size);
  return success({ total: notes.length, note_infos: shown.map(analysed) });
}

/** Each step has half the views of the one before. */
function fadingViews({ postedAt, figures }, step) {
  return [1, 2, 3, 4, 5, 6]
    .map((nth) => ({ date: postedAt + nth * step, count: figures.views >> nth }))
    .filter(({ date }) => date <= Date.now());
}

function noteBase({ query }, site) {
  const note = findNote(site, query.note_id);
  if (!note) return failure(200, -1, '笔记不存在');
  const { impressions, views, coverClickRate } = note.figures;
  const isReady = impressions > 0;
  return success({
    note_info: { id: note.id, title: note.title, post_time: note.postedAt },
    impl_count: isReady ? impressions : NOT_READY,
    view_count: views,
    cover_click_rate: isReady ? Math.round(coverClickRate * 1000) / 10 : NOT_READY,
    hour: { view_list: fadingViews(note, HOUR) },
    day: { view_list: fadingViews(note, DAY) },
  });
}

function trafficSources({ query }, site) {
  const views = findNote(site, query.note_id)?.figures.views;
  const sources = views >= FEWEST_VIEWS_FOR_SOURCES ? TRAFFIC_SOURCES : [];
  return success({ total: sources.length, source_list: sources });
}

const permission = (request, { faults }) => success({ display: !faults.has('data-not-ready') });

export const analyticsRoutes = [
  pageRoute('/statistics/account/v2', 'overview'),
  pageRoute('/statistics/data-analysis', 'content'),
  pageRoute('/statistics/fans-data', 'fans'),
  pageRoute('/statistics/note-detail', 'note-detail'),
  ...Object.entries({
    'creator/datacenter/permission/query': permission,
    'v2/creator/datacenter/account/base': forBothPeriods(accountFigures),
    'creator/datacenter/note/analyze/list': analysedNotes,
    'creator/datacenter/note/base': noteBase,
    'creator/datacenter/note/traffic/source': trafficSources,
    'creator/data/fans/overall_new': forBothPeriods(fanFigures),
    'creator/data/fans_portrait_new': () => success(FAN_PORTRAIT),
  }).map(([path, answer]) => ({
    on: `GET creator /api/galaxy/${path}`,
    access: 'signed call',
    answer,
  })),
];
