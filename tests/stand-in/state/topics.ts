import { sha256 } from './ids.ts';

const VIEW_COUNTS = ['5亿浏览', '1.2万浏览', '37浏览'];

export function topicNamed(name) {
  const id = sha256(name).slice(0, 24);
  return { id, link: `https://www.xiaohongshu.com/page/topics/${id}`, name };
}

/** The picker's rows. Any name is a topic, unless the test says that it is not. */
export function searchTopics({ faults, unknownTopics, record }, name) {
  const isNew =
    (unknownTopics.includes(name) || name.includes('不存在')) &&
    !record.createdTopics.includes(name);
  const [exact, ...near] = [name, `${name}日常`, `我的${name}`].map((found, index) => ({
    topic: topicNamed(found),
    count: VIEW_COUNTS[index],
  }));
  if (isNew) return [{ ...exact, count: '新建话题', is_new: true }, ...near];
  return faults.has('near-match-first') ? [near[0], exact, near[1]] : [exact, ...near];
}
