import { t } from '../../system/message.ts';
import { nearby, precedes } from './engine/context.ts';
import type { Context, Rule } from './engine/rule.ts';

const REWARD_REACH = 16;

/** The reward comes after the act: the other way round is a thank-you or a story. */
const leadsToReward: Context = (cue, passage) => {
  const end = Math.min(cue.end + REWARD_REACH, passage.sentenceOf(cue).end);
  return passage.wordsIn({ start: cue.end, end }, 'engagement.reward')[0];
};

/** Servers forward things too. Likes and follows have no such second sense. */
const isAboutNetworks: Context = (cue, passage) =>
  passage.text.startsWith('转发', cue.start) && nearby('subjects.computing')(cue, passage);

export const engagementBait: Rule = {
  id: 'engagement_bait',
  taxonomyId: 'content.marketing.engagement_bait',
  title: t('诱导互动', 'Engagement bait'),
  basis:
    'Xiaohongshu community rules: no trading of likes and follows, and no rewards or pressure to get them.',
  message: t(
    '这是在用交换、奖励或施压换取点赞、关注或评论。',
    'This trades, rewards or presses for likes, follows or comments.',
  ),
  fix: t(
    '删掉交换条件。抽奖请用小红书自己的抽奖工具。',
    "Remove the condition. For a giveaway, use the platform's own tool.",
  ),
  signs: [
    { level: 'high', cues: ['engagement.swap'], unless: [precedes(2, 'contact.story_after')] },
    { level: 'high', cues: ['engagement.pressure'] },
    { level: 'high', cues: ['engagement.act'], needs: [leadsToReward], unless: [isAboutNetworks] },
    { level: 'low', cues: ['engagement.plea'] },
  ],
  examples: {
    fail: ['互关互赞，有关必回', '点赞关注抽三位送口红', '评论区扣1发你资料'],
    pass: ['觉得有用可以点赞收藏', '欢迎在评论区聊聊', '我和她互关三年了'],
  },
};
