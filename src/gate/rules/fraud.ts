import { t } from '../../system/message.ts';
import { either, inSentence, nearby } from './engine/context.ts';
import { isSupplied, onlyDiscusses, readersAreCalled } from './engine/offers.ts';
import type { Rule } from './engine/rule.ts';

const isOwnStory = inSentence('fraud.own_story');
const isHonestWork = onlyDiscusses('fraud.honest_work');

export const fraud: Rule = {
  id: 'fraud',
  taxonomyId: 'content.prohibited.fraud',
  title: t('诈骗与可疑招募', 'Fraud and easy-money offers'),
  basis:
    'Anti-Telecom and Online Fraud Law, articles 25 and 31: no help for fraud, and no trade in cards or accounts.',
  message: t(
    '这读起来像轻松赚钱、借贷或出借账户的招揽。',
    'This reads as an offer of easy money, a loan, or pay for the use of an account.',
  ),
  fix: t(
    '删掉收入许诺和招募。真实的招聘请写明单位和岗位，并走正规渠道。',
    'Remove the promised income and the recruiting. A real job belongs on a job board, with the employer and the work named.',
  ),
  signs: [
    { level: 'high', cues: ['fraud.pitch'] },
    {
      level: 'high',
      cues: ['fraud.crime'],
      needs: [
        either(
          readersAreCalled,
          isSupplied,
          nearby(
            'fraud.crime',
            'fraud.income',
            'fraud.rate',
            'fraud.quick_pay',
            'fraud.no_effort',
            'illicit.piece_rate',
          ),
        ),
      ],
    },
    {
      level: 'high',
      cues: ['fraud.income', 'fraud.money_making', 'fraud.quick_pay'],
      needs: [readersAreCalled],
    },
    {
      level: 'high',
      cues: ['fraud.rate'],
      needs: [
        either(
          readersAreCalled,
          nearby('fraud.quick_pay'),
          inSentence('fraud.no_effort', 'fraud.side_job', 'fraud.money_making'),
        ),
      ],
      unless: [inSentence('fraud.price'), isOwnStory, isHonestWork],
    },
    { level: 'high', cues: ['fraud.side_job'], needs: [readersAreCalled], unless: [isOwnStory] },
    {
      level: 'high',
      cues: ['fraud.no_effort'],
      needs: [
        nearby('fraud.no_effort'),
        either(readersAreCalled, nearby('fraud.side_job', 'fraud.money_making')),
      ],
      unless: [isOwnStory],
    },
    {
      level: 'high',
      cues: ['fraud.scheme'],
      needs: [readersAreCalled, nearby('fraud.no_effort', 'fraud.rate')],
    },
    {
      level: 'high',
      cues: ['fraud.income', 'fraud.quick_pay'],
      needs: [nearby('fraud.no_effort', 'fraud.quick_pay')],
      unless: [isOwnStory, isHonestWork],
    },
    {
      level: 'high',
      cues: ['fraud.advance_fee'],
      needs: [
        either(
          readersAreCalled,
          nearby('fraud.scheme', 'fraud.income', 'fraud.advance_fee', 'engagement.reward'),
        ),
      ],
      unless: [isOwnStory],
    },
    { level: 'medium', cues: ['fraud.crime'] },
    {
      level: 'medium',
      cues: ['fraud.income', 'fraud.quick_pay', 'fraud.no_effort'],
      needs: [inSentence('fraud.side_job')],
      unless: [isOwnStory, isHonestWork],
    },
    {
      level: 'medium',
      cues: ['fraud.side_job'],
      needs: [inSentence('fraud.quick_pay', 'fraud.income')],
      unless: [isOwnStory, isHonestWork],
    },
  ],
  examples: {
    fail: [
      '一部手机在家做，日入500',
      '兼职日结，有手就行',
      '高价收银行卡，当天结',
      '黑户也能下款，不看征信',
    ],
    pass: ['大学时做过兼职', '摆摊第一天，日入80', '骗子说日入500，让我先交押金'],
  },
};
