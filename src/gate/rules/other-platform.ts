import { t } from '../../system/message.ts';
import { comesAfter, either, follows, inSentence, precedes, thenComes } from './engine/context.ts';
import { isSelling, onlyDiscusses } from './engine/offers.ts';
import type { Rule } from './engine/rule.ts';

const NAMES_ACCOUNT = /^(?:搜索?)?[:“「【"@]/;
const isOwnErrand = either(
  comesAfter(/(?:我|自己|于是|然后|只好|后来|就)[^,。!?\n]{0,3}[去在上到开]$/),
  inSentence('platforms.results'),
);

export const otherPlatform: Rule = {
  id: 'other_platform',
  taxonomyId: 'content.diversion.platform',
  title: t('引向其他平台', 'Other shops and platforms'),
  basis:
    'Xiaohongshu diversion rules, kinds 1, 3 and 5: accounts, shops and codes elsewhere, and any push off the platform.',
  message: t('这是在把读者引向别的平台或店铺。', 'This sends readers to another platform or shop.'),
  fix: t(
    '删掉这句指引。要卖东西，请用小红书的店铺或商品笔记。',
    "Remove the directions. To sell, use the platform's own shop.",
  ),
  signs: [
    { level: 'high', cues: ['platforms.pointer'] },
    {
      level: 'high',
      cues: ['platforms.shop', 'platforms.social'],
      needs: [thenComes(NAMES_ACCOUNT), inSentence('platforms.reader', 'offer.call')],
      unless: [isOwnErrand],
    },
    {
      level: 'high',
      cues: ['platforms.shop', 'platforms.social'],
      needs: [precedes(1, 'platforms.find_me')],
    },
    {
      level: 'high',
      cues: ['platforms.shop'],
      needs: [precedes(1, 'platforms.look_up')],
      unless: [isOwnErrand],
    },
    {
      level: 'high',
      cues: ['platforms.shop', 'platforms.social'],
      needs: [
        follows(0, 'platforms.mine'),
        either(follows(3, 'platforms.go'), precedes(3, 'platforms.look_up')),
      ],
    },
    {
      level: 'high',
      cues: ['platforms.shop', 'platforms.social'],
      needs: [comesAfter(/[去来到][我咱]们?家?的$/)],
    },
    {
      level: 'high',
      cues: ['platforms.shop', 'platforms.social'],
      needs: [comesAfter(/在[我咱]们?家?的$/), inSentence('platforms.look_up', 'platforms.reader')],
    },
    {
      level: 'high',
      cues: ['platforms.shop'],
      needs: [
        follows(0, 'platforms.mine'),
        thenComes(/^(?:旗舰|小)?店/),
        either(comesAfter(/[去来到][我咱]们?家?$/), isSelling),
      ],
    },
    {
      level: 'high',
      cues: ['platforms.mini_program'],
      needs: [isSelling],
      unless: [onlyDiscusses('subjects.sights')],
    },
    { level: 'high', cues: ['platforms.shop_name'], needs: [inSentence('platforms.shop')] },
    {
      level: 'high',
      cues: ['platforms.shop'],
      needs: [
        precedes(2, 'platforms.buy'),
        either(
          follows(0, 'platforms.go'),
          inSentence('offer.call', 'offer.seller', 'platforms.reader'),
        ),
      ],
    },
    {
      level: 'high',
      cues: ['platforms.social'],
      needs: [
        either(precedes(1, 'platforms.look_up'), follows(0, 'platforms.go')),
        either(thenComes(NAMES_ACCOUNT), inSentence('platforms.reader', 'offer.call')),
      ],
      unless: [isOwnErrand],
    },
    {
      level: 'medium',
      cues: ['platforms.social'],
      needs: [precedes(1, 'platforms.look_up')],
      unless: [isOwnErrand],
    },
  ],
  examples: {
    fail: ['去某宝搜小鹿手作就能买到', '关注我的公众号', '抖音同名，欢迎来玩', '其他平台搜同名'],
    pass: ['这个杯子是在淘宝买的', '我在闲鱼搜了半天', '最近总刷抖音'],
  },
};
