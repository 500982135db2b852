import { t } from '../../system/message.ts';
import { either, follows, inClause, inSentence, nearby, thenComes } from './engine/context.ts';
import type { Rule } from './engine/rule.ts';

const isNotAboutMoney = inSentence('finance.figure_of_speech');
const isSafeByLaw = inClause('finance.safe_by_law');

export const financialPromise: Rule = {
  id: 'financial_promise',
  taxonomyId: 'content.marketing.false_promise',
  title: t('收益承诺与荐股', 'Financial promises'),
  basis:
    'Advertising Law, article 25: no promise of returns, safe principal or no risk. Xiaohongshu allows financial marketing only to licensed firms.',
  message: t(
    '这是在承诺收益、保本，或招揽投资指导。',
    'This promises returns or safe principal, or touts investment tips.',
  ),
  fix: t(
    '删掉承诺和招揽，并写明投资可能亏损。',
    'Remove the promise or the offer, and say that money can be lost.',
  ),
  signs: [
    {
      level: 'high',
      cues: ['finance.sure_win'],
      unless: [isNotAboutMoney, isSafeByLaw],
      isHardBlock: true,
    },
    { level: 'high', cues: ['finance.promise'], unless: [isNotAboutMoney, isSafeByLaw] },
    {
      level: 'high',
      cues: ['finance.assurance', 'offer.guarantee'],
      needs: [inSentence('finance.investment', 'finance.yield')],
      unless: [isNotAboutMoney, isSafeByLaw],
    },
    {
      level: 'high',
      cues: ['finance.outcome'],
      needs: [
        either(follows(6, 'offer.certainty'), follows(4, 'finance.assured')),
        inSentence('finance.investment', 'finance.assured'),
      ],
      unless: [isNotAboutMoney, isSafeByLaw],
    },
    {
      level: 'high',
      cues: ['finance.outcome'],
      needs: [thenComes(/^,?我(?:敢|来|可以)?[担保][保证]/)],
      unless: [isNotAboutMoney],
    },
    {
      level: 'high',
      cues: ['finance.yield', 'finance.tip'],
      needs: [either(nearby('offer.call'), inSentence('offer.seller', 'finance.certainty'))],
      unless: [isSafeByLaw],
    },
  ],
  examples: {
    fail: ['穩賺不賠', '这只基金保本，年化12%', '跟着我买，下周必涨，股票群等你'],
    pass: ['快乐翻倍', '读书是稳赚不赔的投资', '理财产品不保本', '凡是说稳赚不赔的都是骗子'],
  },
};
