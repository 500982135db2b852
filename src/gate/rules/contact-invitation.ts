import { t } from '../../system/message.ts';
import { comesAfter, either, follows, precedes, thenComes } from './engine/context.ts';
import type { Rule } from './engine/rule.ts';

const isStory = either(follows(0, 'contact.story_before'), precedes(6, 'contact.story_after'));
const isKeyboardShortcut = comesAfter(/(?:ctrl|cmd|command|alt|shift|win|⌘) ?\+ ?$/);
/** `加微` is an invitation in `加微详聊`, and not in `加微糖`. */
const endsThere = either(
  thenComes(/^(?:[哦呀啊吧哈呗我]|(?![a-z\d\u4e00-\u9fff]))/),
  precedes(0, 'contact.purpose'),
);
/** `支付宝+微信` */
const joinsTwoThings = comesAfter(/(?:支付宝|现金|微博|抖音|短信|邮件|qq|钉钉|小红书|电脑|手机)$/);

export const contactInvitation: Rule = {
  id: 'contact_invitation',
  taxonomyId: 'content.diversion.contact',
  title: t('邀请站外联系', 'Invitations to make contact elsewhere'),
  basis:
    'Xiaohongshu diversion rules, kind 2: prompting people to look up, add or swap contact details.',
  message: t(
    '这是在邀请读者到站外联系。',
    'This invites readers to make contact outside the platform.',
  ),
  fix: t(
    '删掉这句邀请，把想分享的内容直接写进笔记。',
    'Remove the invitation, and put what you meant to share in the note itself.',
  ),
  signs: [
    {
      level: 'high',
      cues: ['contact.add'],
      needs: [precedes(0, 'contact.app')],
      unless: [isStory, joinsTwoThings],
      isHardBlock: true,
    },
    {
      level: 'high',
      cues: ['contact.nickname'],
      needs: [follows(0, 'contact.add'), endsThere],
      unless: [isKeyboardShortcut, precedes(0, 'contact.story_after')],
    },
    {
      level: 'high',
      cues: ['contact.staff'],
      needs: [precedes(0, 'contact.app', 'contact.nickname')],
      unless: [isStory],
    },
    {
      level: 'high',
      cues: ['contact.invitation'],
      unless: [precedes(0, 'contact.story_after'), comesAfter(/(?:忘了|忘记|互相|懒得)$/)],
    },
  ],
  examples: {
    fail: ['加我微信领资料', '加 薇 信', '想要的➕v', '扫码进群', '谨防被骗，加我微信'],
    pass: [
      '加微糖就好',
      '参加vlog比赛',
      '他非要加我微信',
      '加微信之后才发现是同学',
      '千万别加微信转账',
      '扫码点餐很方便',
    ],
  },
};
