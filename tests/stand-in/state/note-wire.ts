// A note as the form sends it, and as the edit page gets it back.
import { beijingMinute, parseTime } from '../../../src/system/time.ts';
import { topicNamed } from './topics.ts';

export const PERMISSION_CODES = { public: 0, private: 1, friends: 4 };

function paragraphsOf(text, topics) {
  const withoutTopics = (line) => {
    const rest = topics.reduce((left, name) => left.replaceAll(`#${name}[话题]#`, ''), line);
    return rest === line ? line : rest.trim();
  };
  const paragraphs = text.split('\n').map(withoutTopics);
  while (paragraphs.at(-1) === '') paragraphs.pop();
  return paragraphs;
}

export function fromWire({ common, image_info, video_info }) {
  const topics = common.hash_tag.map(({ name }) => name);
  const isCode = (visibility) => PERMISSION_CODES[visibility] === common.privacy_info.type;
  return {
    kind: video_info ? 'video' : 'image',
    title: common.title,
    paragraphs: paragraphsOf(common.desc, topics),
    topics,
    text: common.desc,
    media: video_info ? [video_info.file_id] : image_info.images.map((image) => image.file_id),
    cover: video_info?.cover_id ?? null,
    visibility: Object.keys(PERMISSION_CODES).find(isCode),
    scheduleAt: common.post_time ? beijingMinute(common.post_time) : null,
    original: common.original,
    declaration: common.declaration,
    collection: common.collection,
    location: common.post_loc,
  };
}

export function toWire(note) {
  const isVideo = note.kind === 'video';
  return {
    common: {
      note_id: note.id,
      type: isVideo ? 'video' : 'normal',
      title: note.title,
      desc: note.text,
      hash_tag: note.topics.map(topicNamed),
      privacy_info: { type: PERMISSION_CODES[note.visibility] },
      post_time: note.scheduleAt && parseTime(note.scheduleAt),
      original: note.original,
      declaration: note.declaration,
      collection: note.collection,
      post_loc: note.location,
    },
    image_info: isVideo ? null : { images: note.media.map((id) => ({ file_id: id })) },
    video_info: isVideo ? { file_id: note.media[0], cover_id: note.cover } : null,
  };
}
