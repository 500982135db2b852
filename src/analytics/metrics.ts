// Every figure that the site reports: its key here, and the names that the site gives it.
import { type Message, t } from '../system/message.ts';
import type { Quantity } from './cells/numbers.ts';

interface Metric {
  label: Message;
  quantity: Quantity;
  /** Beside the Chinese label, the English label and the key, which are names too. */
  otherNames: string[];
  isSigned?: boolean;
}

function metric(quantity: Quantity, label: Message, ...otherNames: string[]): Metric {
  return { label, quantity, otherNames };
}

const count = metric.bind(null, 'count');

export const METRICS = {
  impressions: count(t('曝光', 'Impressions'), '展现'),
  views: count(t('观看', 'Views'), '阅读', '浏览'),
  cover_click_rate: metric('rate', t('封面点击率', 'Cover click rate'), '点击率', 'CTR'),
  likes: count(t('点赞', 'Likes')),
  comments: count(t('评论', 'Comments')),
  saves: count(t('收藏', 'Saves')),
  new_followers: count(t('涨粉', 'New followers'), '新增关注', '新增粉丝'),
  shares: count(t('分享', 'Shares')),
  avg_watch_seconds: metric('seconds', t('人均观看时长', 'Average watch time'), '平均观看时长'),
  danmaku: count(t('弹幕', 'Danmaku')),
  total_watch_seconds: metric('seconds', t('观看总时长', 'Total watch time'), '总观看时长'),
  video_completion_rate: metric('rate', t('视频完播率', 'Video completion'), '总完播率', '完播率'),
  followers: count(t('粉丝', 'Followers'), '总粉丝'),
  net_followers: { ...count(t('净涨粉', 'Net followers')), isSigned: true },
  lost_followers: count(t('取消关注', 'Lost followers'), '流失粉丝'),
  profile_visitors: count(t('主页访客', 'Profile visitors')),
  profile_follow_rate: metric('rate', t('主页转粉率', 'Profile follow rate')),
  posts: count(t('总发布', 'Posts'), '发布'),
  video_posts: count(t('发布视频', 'Video posts')),
  image_posts: count(t('发布图文', 'Image posts')),
} satisfies Record<string, Metric>;

export type MetricKey = keyof typeof METRICS;
export const METRIC_KEYS = Object.keys(METRICS) as MetricKey[];

/** The figures of one note, in the site's order. */
export const NOTE_METRICS = [
  'impressions',
  'views',
  'cover_click_rate',
  'likes',
  'comments',
  'saves',
  'new_followers',
  'shares',
  'avg_watch_seconds',
  'danmaku',
] as const;

type NoteMetric = (typeof NOTE_METRICS)[number];

/** Null stands for a figure that the site has not worked out yet. */
export type Figures = Partial<Record<MetricKey, number | null>>;

export type NoteKind = 'image' | 'video' | 'article' | 'other';

export interface NoteRow extends Record<NoteMetric, number | null> {
  /** Only the page's own replies give it. */
  id?: string;
  title: string;
  published_at: string;
  kind: NoteKind | null;
}

export interface DayRow extends Figures {
  date: string;
}

/** Impressions are counted a day behind views, and stand at 0 until then. */
export function withoutLaggingZeros<Row extends Figures>(row: Row): Row {
  if (row.impressions !== 0 || !row.views) return row;
  const lagging = row.cover_click_rate === 0 ? { cover_click_rate: null } : {};
  return { ...row, impressions: null, ...lagging };
}

/** The sum of the figures that are ready, or null if there are rows and none is. */
export function sumOf(rows: Figures[], key: MetricKey): number | null {
  const ready = rows.flatMap((row) => row[key] ?? []);
  return ready.length === 0 && rows.length > 0
    ? null
    : ready.reduce((sum, value) => sum + value, 0);
}

/** The figures of notes that can be added up. */
export const SUMMED_METRICS = NOTE_METRICS.filter((key) => METRICS[key].quantity === 'count');

export function noteTotals(notes: NoteRow[]): Figures & { notes: number } {
  const sums = SUMMED_METRICS.map((key) => [key, sumOf(notes, key)]);
  return { notes: notes.length, ...Object.fromEntries(sums) };
}

export const AUDIENCE_TRAITS = {
  gender: t('性别', 'Gender'),
  age: t('年龄', 'Age'),
  city: t('城市', 'City'),
  interest: t('兴趣', 'Interests'),
};

/** Who the followers are. Each share is a fraction. */
export type Audience = Record<keyof typeof AUDIENCE_TRAITS, { label: string; share: number }[]>;

export const KIND_LABELS: Record<NoteKind, Message> = {
  image: t('图文', 'Image'),
  video: t('视频', 'Video'),
  article: t('长文', 'Article'),
  other: t('其他', 'Other'),
};
