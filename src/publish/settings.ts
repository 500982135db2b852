// A note's settings in words, the same in a finding, on the preview and on the checklist.
import type { FrozenNote } from '#schemas/frozen-note';
import type { Visibility } from '../note/note.ts';
import { type Message, t } from '../system/message.ts';
import { beijingMinute } from '../system/time.ts';

export const LABELS = {
  title: t('标题', 'Title'),
  topics: t('话题', 'Topics'),
  cover: t('封面', 'Cover'),
  time: t('发布时间', 'Goes out'),
  visibility: t('可见范围', 'Visible to'),
  ai_generated: t('AI 内容声明', 'AI label'),
  sponsored: t('营销广告声明', 'Advert label'),
  original: t('原创声明', 'Declared original'),
  collection: t('合集', 'Collection'),
  location: t('地点', 'Location'),
};

export const VISIBILITY_WORDS: Record<Visibility, Message> = {
  public: t('所有人', 'everyone'),
  private: t('仅自己', 'only you'),
  friends: t('仅互关好友', 'mutual friends'),
};

export function yesOrNo(isSet: boolean): Message {
  return isSet ? t('有', 'yes') : t('无', 'no');
}

/** The form takes one declaration. The AI label wins, because the law asks for it by name. */
export function declarationOf(note: FrozenNote): 'ai' | 'sponsored' | undefined {
  if (note.ai_generated) return 'ai';
  return note.sponsored ? 'sponsored' : undefined;
}

export function describeTime({ schedule_at: scheduleAt }: FrozenNote): Message {
  if (scheduleAt === undefined) return t('确认后立即发布', 'as soon as you approve');
  const minute = beijingMinute(scheduleAt);
  return t(`${minute}（北京时间）`, `${minute} Beijing time`);
}
