import { DAY } from '../../../src/system/time.ts';
import { randomId } from './ids.ts';

export const REJECTION_REASON = '笔记含有引导至站外交易的内容，请修改后重新提交';

const NO_FIGURES = {
  impressions: 0,
  views: 0,
  coverClickRate: 0,
  likes: 0,
  comments: 0,
  saves: 0,
  newFollowers: 0,
  shares: 0,
  watchSeconds: 0,
  danmaku: 0,
};

export function newNote(fields) {
  const { paragraphs = ['随手记一笔。'], topics = [] } = fields;
  const markedTopics = topics.map((name) => `#${name}[话题]#`).join(' ');
  return {
    id: randomId(),
    /** 'image' or 'video' */
    kind: 'image',
    title: '',
    /** The body's lines without its real topics. A plain `#word` stays in. */
    paragraphs,
    topics,
    /** The body as the site keeps it, with topics in place as `#name[话题]#`. */
    text: [...paragraphs, markedTopics].join('\n').trimEnd(),
    /** The SHA-256 of each file, in order. */
    media: [randomId(64)],
    /** The SHA-256 of a video's own cover; null for its first frame. */
    cover: null,
    /** 'public', 'private' or 'friends' */
    visibility: 'public',
    /** `YYYY-MM-DD HH:MM` in Beijing */
    scheduleAt: null,
    original: false,
    /** The option's text, such as 笔记含AI合成内容. */
    declaration: null,
    collection: null,
    location: null,
    /** 'published', 'in review' or 'rejected' */
    status: 'published',
    postedAt: Date.now(),
    ...fields,
    figures: { ...NO_FIGURES, ...fields.figures },
  };
}

export function allNotes({ earlierNotes, record }) {
  return [...earlierNotes, ...record.notes]
    .filter(({ id }) => !record.deletedNotes.includes(id))
    .sort((one, other) => other.postedAt - one.postedAt);
}

export const findNote = (site, id) => allNotes(site).find((note) => note.id === id);

export function startReview({ faults, delays }, note) {
  note.status = 'in review';
  if (faults.has('slow-review')) return;
  const decide = () => {
    if (faults.has('review-rejects')) note.status = 'rejected';
    else if (!note.scheduleAt) note.status = 'published';
  };
  if (delays.review === 0) decide();
  else setTimeout(decide, delays.review).unref();
}

const KIND_OF_TYPE = { 1: 'image', 2: 'video' };

/** The notes that the content page's filter lets through. Those not yet out have no figures. */
export function filteredNotes(site, query) {
  const { post_begin_time: begin = Date.now() - 30 * DAY, post_end_time: end = Infinity } = query;
  const kind = KIND_OF_TYPE[query.type];
  if (site.faults.has('data-not-ready')) return [];
  return allNotes(site)
    .filter((note) => note.status === 'published' && (!kind || note.kind === kind))
    .filter(({ postedAt }) => postedAt >= Number(begin) && postedAt <= Number(end));
}
