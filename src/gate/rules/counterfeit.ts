import { t } from '../../system/message.ts';
import { either, inClause, inSentence, nearby } from './engine/context.ts';
import { isSupplied, onlyDiscusses } from './engine/offers.ts';
import type { Rule } from './engine/rule.ts';

const isSold = either(isSupplied, inSentence('offer.seller', 'offer.push'));
const isJade = nearby('counterfeits.jade');

export const counterfeit: Rule = {
  id: 'counterfeit',
  taxonomyId: 'content.prohibited.counterfeit',
  title: t('假冒商品', 'Counterfeits'),
  basis:
    'Trademark Law (2019 text), article 57: selling goods that infringe a trademark. Advertising Law, article 28: false advertising.',
  message: t('这是在出售或推荐仿冒、盗版商品。', 'This sells or recommends fake or pirated goods.'),
  fix: t(
    '删掉这些内容。仿冒和盗版商品不能推广。',
    'Remove it. Fake and pirated goods may not be promoted.',
  ),
  signs: [
    {
      level: 'high',
      cues: ['counterfeits.fake'],
      needs: [either(isSold, inSentence('counterfeits.listing', 'counterfeits.copy'))],
      unless: [isJade],
    },
    {
      level: 'high',
      cues: ['counterfeits.listing'],
      needs: [
        either(
          isSold,
          inSentence(
            'counterfeits.brand',
            'counterfeits.fake',
            'counterfeits.merchandise',
            'counterfeits.copy',
          ),
        ),
      ],
    },
    {
      level: 'high',
      cues: ['counterfeits.fake'],
      needs: [
        inSentence('counterfeits.brand', 'counterfeits.merchandise'),
        inSentence('counterfeits.pitch'),
      ],
      unless: [isJade],
    },
    {
      level: 'high',
      cues: ['counterfeits.copy'],
      needs: [
        inClause('counterfeits.brand'),
        either(isSold, inSentence('counterfeits.merchandise', 'counterfeits.pitch')),
      ],
      unless: [onlyDiscusses('subjects.cooking')],
    },
    {
      level: 'high',
      cues: ['counterfeits.likeness'],
      needs: [inSentence('counterfeits.brand'), either(isSold, inSentence('counterfeits.copy'))],
      unless: [onlyDiscusses('counterfeits.own_label')],
    },
    {
      level: 'medium',
      cues: ['counterfeits.fake'],
      needs: [inClause('counterfeits.brand')],
      unless: [isJade],
    },
  ],
  examples: {
    fail: ['高仿LV包包现货', '顶级复刻劳力士，专柜看不出', '莆田鞋工厂直发', '高仿包包一比一复刻'],
    pass: ['教你分辨高仿和正品', '在家1:1复刻网红蛋糕', '天然A货翡翠手镯现货'],
  },
};
