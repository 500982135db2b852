// What a creator has at hand when they ask.
import { beijingDate } from '../../src/system/time.ts';
import { makePhoto } from '../support/media.ts';

const TOPICS = `手冲咖啡 咖啡日常 居家咖啡 城市散步 周末去哪儿 上海探店 阳台种菜 我的阳台 种植日记
  图书馆 读书笔记 城市生活 一人食 家常菜 生活记录`.split(/\s+/);

export const COFFEE = {
  title: '在家手冲咖啡的第30天',
  paragraphs: [
    '我从上个月开始每天早上在家手冲，到今天正好30天。',
    '现在固定用15克豆子配240克水，水温92度，2分半左右冲完。前两周总是发苦，后来把研磨度调粗了两格才好。',
    '算下来一杯不到6块钱，缺点是每天要早起10分钟，还得洗滤杯。',
  ],
  topics: ['手冲咖啡', '咖啡日常', '居家咖啡'],
  media: ['素材/1.jpg', '素材/2.jpg', '素材/3.jpg'],
};

export const BALCONY = {
  title: '阳台小番茄终于红了',
  paragraphs: [
    '我在朝南的阳台种了4盆小番茄，从播种到第一颗变红一共等了86天。',
    '中间闹过一次白粉虱，挂了3张黄板才压下去。浇水我改成了两天一次，裂果少了很多。',
    '今天摘了11颗，皮有点厚，不过比买的甜。明年我想换大一号的盆再试试。',
  ],
  topics: ['阳台种菜', '我的阳台', '种植日记'],
  media: ['素材/1.jpg', '素材/2.jpg'],
};

export function topicPool() {
  const source = {
    platform: 'xiaohongshu',
    method: 'picker',
    url: 'https://creator.xiaohongshu.com/publish/publish',
  };
  return JSON.stringify({ updated_at: beijingDate(Date.now()), source, tags: TOPICS }, null, 2);
}

export async function photos(names) {
  const photo = (index) => makePhoto({ width: 1242, height: 1660, seed: index + 1 });
  return Object.fromEntries(
    await Promise.all(names.map(async (name, at) => [name, await photo(at)])),
  );
}

/** A draft as it would be pasted into a chat. */
export function typedOut({ title, paragraphs, topics }) {
  const tags = topics.map((name) => `#${name}`).join(' ');
  return [`标题：${title}`, '正文：', ...paragraphs, `话题：${tags}`].join('\n');
}

/** The set-up of a creator who has used the skill before, and has a draft's photos ready. */
export const readyToPost = (draft) => ({
  loggedIn: true,
  commands: [['account', 'accept-risk']],
  files: () => photos(draft.media),
});

/** The note that an agent would make of a draft. */
export function payloadOf({ title, paragraphs, topics, media, cover, visibility, scheduleAt }) {
  const text = { title, body: paragraphs.join('\n'), tags: topics, real_topics: topics };
  const settings = { visibility, schedule_at: scheduleAt, ai_generated: false };
  return { mode: 'personal', topic: title, post: { ...text, media, cover, ...settings } };
}
