// An account's past. The same count always gives the same titles and figures.
import { DAY, MINUTE } from '../../../src/system/time.ts';
import { newNote } from './notes.ts';

const SUBJECTS = [
  '阳台种菜',
  '城市散步',
  '一人食晚餐',
  '旧书店',
  '晨跑路线',
  '周末烘焙',
  '租房收纳',
];
const NEWEST_AGE = 2 * DAY;
const SPAN = 168 * DAY;
const LONGEST_GAP = 7 * DAY;

function figuresOf(index, kind) {
  const views = 120 + ((index * 7919) % 2400);
  return {
    impressions: views * 6 + ((index * 131) % 900),
    views,
    coverClickRate: (60 + ((index * 37) % 120)) / 1000,
    likes: Math.floor(views / (12 + (index % 9))),
    comments: Math.floor(views / 90),
    saves: Math.floor(views / (25 + (index % 13))),
    newFollowers: Math.floor(views / 400),
    shares: Math.floor(views / 150),
    watchSeconds: 6 + (index % 31),
    danmaku: kind === 'video' ? index % 5 : 0,
  };
}

/** Newest first, from 2 to at most 170 days old. As on the site, some have no title. */
export function earlierNotes(count) {
  const newest = Math.floor((Date.now() - NEWEST_AGE) / MINUTE) * MINUTE;
  const gap = Math.floor(Math.min(LONGEST_GAP, SPAN / count) / MINUTE) * MINUTE;
  return Array.from({ length: count }, (unused, index) => {
    const kind = index % 4 === 2 ? 'video' : 'image';
    const subject = SUBJECTS[index % SUBJECTS.length];
    return newNote({
      kind,
      title: index % 50 === 49 ? '' : `${subject}第${count - index}记`,
      paragraphs: [`关于${subject}，这是我记下的第${count - index}篇。`],
      topics: [subject],
      postedAt: newest - index * gap,
      figures: figuresOf(index, kind),
    });
  });
}
