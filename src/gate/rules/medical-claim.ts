import { t } from '../../system/message.ts';
import { either, follows, inSentence, precedes } from './engine/context.ts';
import { isSelling } from './engine/offers.ts';
import type { Context, Rule } from './engine/rule.ts';

const isProperCare = inSentence('medical.proper_care');
const isJoke = inSentence('medical.treat_for_the_soul');
const isHedged: Context = (cue, passage) =>
  passage.wordsIn(passage.sentenceOf(cue), 'medical.hedge').length > 0 && !isSelling(cue, passage);
const isOnlyHopedFor = follows(8, 'medical.hope');

export const medicalClaim: Rule = {
  id: 'medical_claim',
  taxonomyId: 'content.marketing.false_promise',
  title: t('医疗功效承诺', 'Medical promises'),
  basis:
    'Advertising Law, articles 16 to 18: no assurance of effect or safety, no cure rates, and no claim that other goods treat disease.',
  message: t('这是在承诺治病效果或安全性。', 'This promises a cure, or that a treatment is safe.'),
  fix: t(
    '删掉疗效和安全承诺。只写自己的经历，并建议读者就医。',
    'Remove the promise. Tell only your own experience, and advise readers to see a doctor.',
  ),
  signs: [
    { level: 'high', cues: ['medical.panacea'], isHardBlock: true, unless: [isJoke] },
    { level: 'high', cues: ['medical.cure_all'], unless: [isProperCare, isJoke] },
    {
      level: 'high',
      cues: ['medical.cure'],
      needs: [inSentence('medical.illness')],
      unless: [isProperCare, isOnlyHopedFor],
    },
    {
      level: 'high',
      cues: ['medical.treat'],
      needs: [
        either(precedes(3, 'medical.illness'), follows(3, 'medical.illness')),
        either(isSelling, inSentence('medical.remedy', 'offer.goods')),
      ],
      unless: [isProperCare, isHedged],
    },
    {
      level: 'high',
      cues: ['medical.recovery'],
      needs: [
        inSentence('medical.illness'),
        either(isSelling, inSentence('offer.certainty', 'offer.guarantee')),
      ],
      unless: [isProperCare, isOnlyHopedFor],
    },
    {
      level: 'high',
      cues: ['medical.recovery'],
      needs: [
        inSentence('medical.illness'),
        inSentence('medical.remedy', 'medical.dose', 'offer.goods'),
      ],
      unless: [isProperCare, isOnlyHopedFor, isHedged, inSentence('medical.self')],
    },
    {
      level: 'high',
      cues: ['medical.assurance', 'offer.guarantee'],
      needs: [
        inSentence('medical.illness', 'medical.procedure', 'medical.remedy', 'slimming.product'),
      ],
      unless: [isProperCare],
    },
  ],
  examples: {
    fail: ['这款茶能根治糖尿病', '祖传秘方，专治鼻炎', '每天喝它降血压', '热玛吉绝对安全'],
    pass: ['这部电影很治愈', '甜品专治不开心', '医生说鼻炎很难根治', '保健品不能代替药物'],
  },
};
