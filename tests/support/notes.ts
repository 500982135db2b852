// Notes that pass every gate, with their pictures and a fresh topic pool.
import { beijingDate } from '../../src/system/time.ts';
import { makePicture } from './media.ts';

export const NOTE_TAGS = ['图书馆', '自习室', '城市生活'];
export const POOL_TAGS = [
  ...NOTE_TAGS,
  ...[
    '阅读',
    '读书笔记',
    '周末去哪儿',
    '咖啡',
    '手冲咖啡',
    '家常菜',
    '旅行',
    '摄影',
    '通勤',
    'Vlog',
    '算法',
  ],
];

export function freshPool({ tags = POOL_TAGS, now = Date.now(), ...rest } = {}) {
  const url = 'https://creator.xiaohongshu.com/publish/publish';
  const source = { platform: 'xiaohongshu', method: 'topic_picker', url };
  return { updated_at: beijingDate(now), source, tags: tags.map((name) => `#${name}`), ...rest };
}

/** A news note dated today. `post` and `source` are merged over its own; undefined removes a key. */
export function newsPayload({ post, source, now = Date.now(), ...rest } = {}) {
  return {
    topic: '市图书馆延长开放时间',
    source: {
      name: '江城晚报',
      url: 'https://news.example.com/library-hours',
      date: beijingDate(now),
      evidence_snippet: '江城晚报：市图书馆闭馆时间延长到22点，三楼新增240个自习座位。',
      key_facts: ['市图书馆闭馆时间延长到22点', '三楼新增240个自习座位'],
      ...source,
    },
    post: {
      title: '图书馆开到晚上十点了',
      body: [
        '江城晚报说，市图书馆的闭馆时间延长到22点，三楼还新增了240个自习座位。',
        '我下班后去坐了2小时，靠窗的位置七点前就满了，里面几排还很空。',
        '每张桌子都有台灯和插座，热水在电梯口，记得自己带杯子。',
      ].join('\n'),
      tags: NOTE_TAGS.map((name) => `#${name}`),
      real_topics: NOTE_TAGS.map((name) => `#${name}`),
      media: ['picture-1.jpg'],
      ai_generated: false,
      ...post,
    },
    ...rest,
  };
}

/** A first-hand note with no source. */
export function personalPayload({ post, ...rest } = {}) {
  const body = [
    '我连着两周下班后去图书馆自习，发现靠窗的位置七点前就满了，里面几排倒是一直很空。',
    '每张桌子都有台灯和插座，热水在电梯口，记得自己带杯子。坐久了有点冷，带件外套会舒服很多。',
  ].join('\n');
  const { topic, post: fields } = newsPayload({ post: { body, ...post } });
  return { mode: 'personal', topic, post: fields, ...rest };
}

const pictures = new Map();

/** The bytes of a 3:4 JPEG, made once for each seed. */
export function notePicture(seed = 1) {
  if (!pictures.has(seed)) pictures.set(seed, makePicture({ width: 600, height: 800, seed }));
  return pictures.get(seed);
}

/**
 * Writes a payload into a workspace, with data/tag_registry.json and every `picture-N.jpg` that it
 * names. Returns its path.
 */
export async function writeNote(space, payload = newsPayload(), name = 'note.json') {
  for (const file of [...(payload.post?.media ?? []), payload.post?.cover]) {
    const seed = /^picture-(\d+)\.jpg$/.exec(file)?.[1];
    if (seed) space.write(file, await notePicture(Number(seed)));
  }
  space.write('data/tag_registry.json', freshPool());
  return space.write(name, payload);
}
