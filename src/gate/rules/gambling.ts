import { t } from '../../system/message.ts';
import { either, inSentence, nearby, precedes } from './engine/context.ts';
import { readersAreCalled } from './engine/offers.ts';
import type { Rule } from './engine/rule.ts';

const isForFun = inSentence('gambling.for_fun');

export const gambling: Rule = {
  id: 'gambling',
  taxonomyId: 'content.prohibited.gambling',
  title: t('赌博', 'Gambling'),
  basis:
    'Criminal Law, article 303: organising gambling. Advertising Law, article 9: no gambling in adverts.',
  message: t('这是在招揽赌博或售卖投注建议。', 'This touts gambling or betting tips.'),
  fix: t('删掉这些内容。赌博不能推广。', 'Remove it. Gambling may not be promoted.'),
  signs: [
    { level: 'high', cues: ['gambling.tout'] },
    {
      level: 'high',
      cues: ['gambling.game'],
      needs: [either(readersAreCalled, nearby('gambling.tout', 'shape.link', 'shape.handle'))],
      unless: [isForFun],
    },
    {
      level: 'high',
      cues: ['gambling.slang'],
      needs: [either(nearby('hints.message', 'gambling.tout'), inSentence('gambling.players'))],
      unless: [isForFun],
    },
    {
      level: 'high',
      cues: ['gambling.game', 'gambling.slang'],
      needs: [
        inSentence('gambling.stakes', 'gambling.game', 'gambling.slang'),
        either(readersAreCalled, inSentence('gambling.lure')),
      ],
      unless: [isForFun],
    },
    {
      level: 'high',
      cues: ['gambling.stakes'],
      needs: [inSentence('gambling.pastime', 'gambling.stakes', 'gambling.lure'), readersAreCalled],
    },
    {
      level: 'medium',
      cues: ['gambling.game'],
      needs: [inSentence('gambling.stakes', 'gambling.lure')],
    },
    {
      level: 'medium',
      cues: ['gambling.stakes'],
      needs: [inSentence('gambling.game', 'gambling.slang')],
    },
    {
      level: 'medium',
      cues: ['gambling.slang'],
      needs: [precedes(0, 'gambling.slang', 'gambling.game')],
    },
  ],
  examples: {
    fail: ['线上百家乐，注册就送88', '炸金花牛牛，想玩的找我', '每天红单推荐'],
    pass: [
      '过年陪奶奶打麻将',
      '表哥网赌输光了积蓄',
      '警方捣毁一个百家乐平台',
      '德州扒鸡真好吃',
      '每张桌子都有台灯和插座',
    ],
  },
};
