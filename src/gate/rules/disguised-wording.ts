import { t } from '../../system/message.ts';
import { isDisguised } from './engine/context.ts';
import type { Rule } from './engine/rule.ts';

export const disguisedWording: Rule = {
  id: 'disguised_wording',
  taxonomyId: 'content.marketing.suspicious_phrase',
  title: t('变形词', 'Disguised wording'),
  basis:
    'Xiaohongshu diversion rules, which cover disguised and hinted forms as they do plain ones.',
  message: t(
    '敏感的词被换了字或拆开写，平台会当作规避审核。',
    'A sensitive word is respelt or broken up, which the platform treats as evading review.',
  ),
  fix: t(
    '如果这句话是招揽或引流，删掉它；如果不是，照常写。',
    'If the sentence touts or diverts, remove it. If it does not, write it plainly.',
  ),
  signs: [
    {
      level: 'medium',
      cues: [
        'contact.app',
        'offer.call',
        'fraud.side_job',
        'fraud.money_making',
        'fraud.quick_pay',
        'gambling.game',
        'illicit.service',
      ],
      needs: [isDisguised],
    },
  ],
  examples: {
    fail: ['蒹职，啭💰'],
    pass: ['兼职赚钱不容易'],
  },
};
