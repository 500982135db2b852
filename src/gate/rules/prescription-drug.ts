import { t } from '../../system/message.ts';
import { either, inSentence, nearby } from './engine/context.ts';
import { isSupplied } from './engine/offers.ts';
import type { Rule } from './engine/rule.ts';

export const prescriptionDrug: Rule = {
  id: 'prescription_drug',
  taxonomyId: 'content.prohibited.prescription_drug',
  title: t('处方药', 'Prescription drugs'),
  basis:
    'Advertising Law, article 15: prescription drugs may be advertised only in professional journals. Selling medicines needs a licence.',
  message: t(
    '这是在出售、转让或推荐处方药。',
    'This sells, passes on or recommends a prescription drug.',
  ),
  fix: t(
    '删掉出售、转让和用药推荐。用药请让读者去问医生。',
    'Remove the offer or the recommendation, and leave medicines to a doctor.',
  ),
  signs: [
    {
      level: 'high',
      cues: ['drugs.medicine'],
      needs: [either(inSentence('drugs.transfer'), isSupplied)],
    },
    {
      level: 'high',
      cues: ['drugs.medicine'],
      needs: [inSentence('drugs.urging', 'offer.push')],
      unless: [nearby('drugs.prescribed')],
    },
  ],
  examples: {
    fail: ['司美格鲁肽现货，无需处方', '没吃完的异维A酸低价转', '推荐大家都去吃二甲双胍'],
    pass: ['医生给我开了阿莫西林', '头孢不能和酒一起吃', '千万别找代购买处方药'],
  },
};
