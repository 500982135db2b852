import { t } from '../../system/message.ts';
import { either, follows, inClause, inSentence } from './engine/context.ts';
import { isSelling, onlyDiscusses } from './engine/offers.ts';
import type { Context, Rule } from './engine/rule.ts';

const isAspiration = follows(10, 'absolutes.aspiration');
const isCustomer = inClause('absolutes.as_customer');
const hasStatedScope = inSentence('absolutes.stated_scope');
/** The range and the superlative share a character, as in `本店最大`, so the words overlap. */
const isWithinOwnRange: Context = (cue, passage) =>
  passage.wordsIn(passage.clauseOf(cue), 'absolutes.own_range').length > 0 &&
  !inClause('absolutes.whole_market')(cue, passage) &&
  !/全[国网球]|世界|行业/.test(passage.text.slice(cue.start, cue.end));
const exemptionsInAdverts = [
  isAspiration,
  isWithinOwnRange,
  isCustomer,
  inClause('absolutes.own_opinion'),
  inClause('absolutes.stated_scope'),
];
const exemptions = [...exemptionsInAdverts, onlyDiscusses('subjects.computing', 'subjects.career')];
/** Where no seller speaks, a word such as 预约 or 新品 does not make a thing the writer's to sell. */
const exemptionsForOnlookers = [
  ...exemptions,
  onlyDiscusses(
    'subjects.sights',
    'subjects.rankings',
    'subjects.entertainment',
    'subjects.comparison',
  ),
];

export const absoluteClaim: Rule = {
  id: 'absolute_claim',
  taxonomyId: 'content.marketing.absolute_claim',
  title: t('绝对化用语', 'Absolute claims'),
  basis:
    'Advertising Law, article 9 (3), with the exemptions of the SAMR guideline on absolute terms (2023), articles 5 and 6.',
  message: t(
    '对在售或推广的东西用了绝对化用语。',
    'An absolute term is used of something on offer.',
  ),
  fix: t(
    '删掉这个说法，改写成可以核实的事实；销量或排名要写明时间、范围和出处。',
    'Remove the claim and state facts that can be checked. Sales and rankings need their period, scope and source.',
  ),
  signs: [
    {
      level: 'high',
      cues: ['absolutes.market_claim'],
      unless: [
        isAspiration,
        hasStatedScope,
        isWithinOwnRange,
        isCustomer,
        onlyDiscusses('subjects.rankings'),
      ],
    },
    {
      level: 'high',
      cues: ['absolutes.superlative'],
      needs: [inSentence('offer.seller', 'offer.stock')],
      unless: exemptions,
    },
    {
      level: 'high',
      cues: ['absolutes.superlative'],
      needs: [inSentence('absolutes.whole_market'), either(isSelling, inSentence('offer.goods'))],
      unless: exemptionsForOnlookers,
    },
    {
      level: 'high',
      cues: ['absolutes.superlative'],
      needs: [inSentence('offer.goods'), isSelling],
      unless: exemptionsForOnlookers,
    },
    {
      level: 'high',
      cues: ['absolutes.superlative'],
      needs: [either(inSentence('offer.goods'), inClause('absolutes.whole_market'))],
      unless: exemptionsInAdverts,
      onlyInAdverts: true,
    },
    {
      level: 'high',
      cues: ['absolutes.product_claim', 'absolutes.about_goods'],
      needs: [
        either(isSelling, inSentence('offer.goods', 'offer.guarantee', 'absolutes.whole_market')),
      ],
      unless: exemptionsForOnlookers,
    },
    {
      level: 'high',
      cues: ['absolutes.superlative'],
      needs: [
        inClause('offer.wares'),
        either(follows(14, 'offer.we'), inClause('absolutes.trade_scope')),
      ],
      unless: exemptions,
    },
    { level: 'low', cues: ['absolutes.superlative'], needs: [isSelling], unless: exemptions },
    {
      level: 'low',
      cues: ['absolutes.hype'],
      needs: [isSelling],
    },
  ],
  examples: {
    fail: ['本店销量全国第一', '全网第一', '我们家的面膜效果最好', '这款是市面上最安全的奶瓶'],
    pass: [
      '第一次做蛋糕',
      '这是我吃过最好吃的面',
      '本店蛋糕最好冷藏保存',
      '我们店力争做到最好',
      '这是本店销量最高的一款',
    ],
  },
};
