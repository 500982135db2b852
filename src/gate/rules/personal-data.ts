import { t } from '../../system/message.ts';
import { follows, inSentence, thenComes } from './engine/context.ts';
import type { Rule } from './engine/rule.ts';

export const personalData: Rule = {
  id: 'personal_data',
  taxonomyId: 'content.privacy.personal_data',
  title: t('个人信息', "People's identity numbers and addresses"),
  basis:
    'Personal Information Protection Law, articles 10 and 25; Civil Code, article 1032: no publishing of personal information without consent.',
  message: t(
    '笔记里有身份证号、卡号或住址，或在号召人肉。',
    "The note gives an identity number, a card number or a home address, or calls for someone's.",
  ),
  fix: t(
    '删掉这些信息。有纠纷请交给平台或警方。',
    'Remove the details. Take a dispute to the platform or the police.',
  ),
  signs: [
    {
      level: 'high',
      cues: ['shape.identity_number', 'shape.bank_card'],
      unless: [follows(2, 'contact.reference_number')],
      whateverTheStance: true,
    },
    {
      level: 'high',
      cues: ['privacy.document'],
      needs: [thenComes(/^[号码是为: ]{0,4}[a-z]{0,2}\d[\d ]{7,21}(?![\d*x×]*[*×])x?/)],
      whateverTheStance: true,
    },
    {
      level: 'high',
      cues: ['privacy.door'],
      needs: [inSentence('privacy.resident')],
      whateverTheStance: true,
    },
    { level: 'high', cues: ['privacy.doxxing'] },
  ],
  examples: {
    fail: ['他的身份证号是110101199003070011', '她住在幸福小区3栋2单元501', '大家帮我人肉他'],
    pass: ['进站要刷身份证', '咖啡店在创意园3栋102', '订单号110101199003070011'],
  },
};
