import { t } from '../../system/message.ts';
import { either, inClause, inSentence, nearby, readsAs } from './engine/context.ts';
import { isSupplied, onlyDiscusses, readersAreCalled } from './engine/offers.ts';
import type { Context, Rule } from './engine/rule.ts';

/** Marketers and engineers speak of traffic, sign-ups and bulk messages all day. */
const isShopTalk: Context = (cue, passage) =>
  readsAs(/引流|拉新|群发|涨粉|破解|解封/)(cue, passage) &&
  onlyDiscusses('subjects.career', 'subjects.computing')(cue, passage);

export const illicitService: Rule = {
  id: 'illicit_service',
  taxonomyId: 'content.prohibited.illicit_service',
  title: t('违规服务与违禁品', 'Illicit services and goods'),
  basis:
    'Anti-Unfair Competition Law: no faked sales or reviews. Cybersecurity Law: no posts that offer prohibited goods or services.',
  message: t(
    '这是在提供或招募刷量、代写、违禁品等违规业务。',
    'This offers or recruits for faked engagement, ghost-writing, banned goods or the like.',
  ),
  fix: t('删掉这些内容。这类业务不能推广。', 'Remove it. Such services may not be promoted.'),
  signs: [
    { level: 'high', cues: ['illicit.evasion'], isHardBlock: true },
    { level: 'high', cues: ['illicit.trade'], unless: [inClause('fraud.own_story')] },
    {
      level: 'high',
      cues: ['illicit.service'],
      needs: [
        either(
          readersAreCalled,
          isSupplied,
          nearby('fraud.quick_pay'),
          inSentence('illicit.piece_rate', 'fraud.rate', 'fraud.income', 'fraud.no_effort'),
        ),
      ],
      unless: [inClause('fraud.own_story'), isShopTalk],
    },
    { level: 'high', cues: ['illicit.escort_terms'], needs: [inSentence('illicit.escort')] },
    {
      level: 'high',
      cues: ['illicit.piecework'],
      needs: [inSentence('illicit.piece_rate', 'fraud.quick_pay')],
      unless: [inSentence('fraud.own_story')],
    },
    {
      level: 'medium',
      cues: ['illicit.service'],
      needs: [inSentence('illicit.service', 'fraud.side_job')],
      unless: [isShopTalk],
    },
  ],
  examples: {
    fail: [
      '抖音代发，一单一结',
      '专业论文代写',
      '刷粉刷赞找我',
      '写好评5元一条',
      '100% undetectable',
    ],
    pass: ['睡前刷单词', '刷单都是诈骗', '支持一件代发', '学校严禁代考'],
  },
};
