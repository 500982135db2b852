import { t } from '../../system/message.ts';
import { either, follows, inSentence, readsAs } from './engine/context.ts';
import { isSelling } from './engine/offers.ts';
import type { Rule } from './engine/rule.ts';

const isOwnEffort = inSentence('slimming.own_effort', 'slimming.wish');

export const slimmingPromise: Rule = {
  id: 'slimming_promise',
  taxonomyId: 'content.marketing.false_promise',
  title: t('减肥效果承诺', 'Slimming promises'),
  basis:
    'Advertising Law, articles 18 and 28: no assurance of effect, and no invented results of use.',
  message: t('这是在承诺减肥效果。', 'This promises a loss of weight.'),
  fix: t(
    '删掉对效果和速度的承诺，只写自己真实的过程。',
    'Remove the promise of a result or a pace, and tell only what you really did.',
  ),
  signs: [
    { level: 'high', cues: ['slimming.guarantee'], unless: [inSentence('slimming.wish')] },
    { level: 'high', cues: ['slimming.result', 'slimming.effortless'], needs: [isSelling] },
    {
      level: 'high',
      cues: ['slimming.result'],
      unless: [isOwnEffort, readsAs(/已|共|累计/), inSentence('slimming.sound_advice')],
    },
    {
      level: 'high',
      cues: ['slimming.effortless'],
      needs: [inSentence('slimming.product', 'offer.goods', 'slimming.effortless')],
      unless: [isOwnEffort],
    },
    {
      level: 'high',
      cues: ['slimming.outcome', 'slimming.result'],
      needs: [either(follows(4, 'offer.promise'), inSentence('offer.guarantee'))],
    },
    {
      level: 'high',
      cues: ['slimming.outcome'],
      needs: [either(inSentence('slimming.no_work'), follows(6, 'offer.certainty'))],
      unless: [isOwnEffort, inSentence('slimming.sound_advice', 'slimming.looks')],
    },
    {
      level: 'high',
      cues: ['slimming.outcome', 'slimming.result'],
      needs: [
        inSentence('slimming.product'),
        either(
          isSelling,
          inSentence('offer.certainty', 'offer.goods', 'slimming.effortless', 'medical.dose'),
        ),
      ],
      unless: [inSentence('slimming.wish')],
    },
    { level: 'medium', cues: ['slimming.effortless'], unless: [isOwnEffort] },
  ],
  examples: {
    fail: ['喝这款酵素七天瘦十斤', '一个月包瘦，不瘦退款', '不节食不运动，躺着就能瘦'],
    pass: ['我坚持跑步，半年瘦了十斤', '目标是三个月瘦8斤', '没有躺着就能瘦的办法'],
  },
};
