import { t } from '../../system/message.ts';
import { nearby } from './engine/context.ts';
import type { Rule } from './engine/rule.ts';

export const undisclosedAdvert: Rule = {
  id: 'undisclosed_advert',
  taxonomyId: 'content.marketing.undisclosed_advert',
  title: t('未申报的广告', 'Undeclared adverts'),
  basis:
    'Internet Advertising Measures, article 9: a promotional post with a way to buy must be marked as an advert. Xiaohongshu asks authors to declare sponsorship and perks.',
  message: t(
    '笔记像是有赞助或佣金，但没有申报。',
    'The note reads as sponsored or on commission, and is not declared so.',
  ),
  fix: t(
    '如果有合作、赠品或佣金，把 sponsored 设为 true，在文中标明“广告”，并通过蒲公英报备；如果没有，删掉这句话。',
    'If you were paid, given goods or earn commission, set sponsored to true, mark the note 广告 and register it through 蒲公英. If not, remove these words.',
  ),
  isMetByDeclaring: true,
  signs: [
    { level: 'high', cues: ['adverts.sponsorship', 'adverts.commission'] },
    // A shop that speaks as itself, and sells through the platform, hides no sponsor.
    { level: 'high', cues: ['adverts.way_to_buy'], unless: [nearby('offer.seller')] },
    { level: 'medium', cues: ['adverts.promotion'] },
  ],
  examples: {
    fail: ['感谢品牌方寄来的新品', '用我的优惠码立减30', '本期由某某牌赞助'],
    pass: ['自费购入，没有赞助', '谢谢妈妈寄来的腊肉', '从来不接广告'],
  },
};
