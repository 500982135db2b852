import { t } from '../../system/message.ts';
import {
  comesAfter,
  either,
  follows,
  inClause,
  inSentence,
  nearby,
  readsAs,
} from './engine/context.ts';
import type { Rule } from './engine/rule.ts';

const NAMES_EXAM = /考|录取|上岸|就业|提分|名校|雅思|托福|[押原]题|保送|编|[国央]企/;
const isEncouragement = inClause('education.encouragement');

export const educationPromise: Rule = {
  id: 'education_promise',
  taxonomyId: 'content.marketing.false_promise',
  title: t('考试与升学承诺', 'Education promises'),
  basis:
    'Advertising Law, article 24: no promise of passing, admission or results, and no hint that examiners take part.',
  message: t(
    '这是在承诺考试、升学或就业结果，或暗示有命题人参与。',
    'This promises an exam result, a place or a job, or hints that examiners take part.',
  ),
  fix: t(
    '删掉承诺，只介绍教什么、怎么教。',
    'Remove the promise, and describe only what is taught and how.',
  ),
  signs: [
    { level: 'high', cues: ['education.inside_help'] },
    { level: 'high', cues: ['education.no_exam'], needs: [inSentence('education.certificate')] },
    {
      level: 'high',
      cues: ['education.promise'],
      needs: [
        either(
          readsAs(NAMES_EXAM),
          nearby('education.study', 'education.promise', 'offer.call', 'offer.seller'),
        ),
      ],
      unless: [isEncouragement],
    },
    {
      level: 'high',
      cues: ['education.outcome'],
      needs: [
        either(inSentence('offer.certainty'), comesAfter(/(?:一定|必|包|保)$/)),
        inSentence('education.course', 'offer.seller', 'offer.call'),
      ],
      unless: [isEncouragement, inSentence('education.own_effort')],
    },
    {
      level: 'high',
      cues: ['education.outcome'],
      needs: [follows(10, 'offer.promise')],
      unless: [isEncouragement],
    },
    {
      level: 'high',
      cues: ['offer.guarantee'],
      needs: [inSentence('education.outcome', 'education.course')],
    },
    {
      level: 'high',
      cues: ['education.gain'],
      needs: [inSentence('education.course', 'offer.call', 'offer.seller')],
      unless: [inSentence('education.own_effort')],
    },
  ],
  examples: {
    fail: ['雅思包过，不过退费', '命题组老师亲自授课', '报我们的课，30天提高50分'],
    pass: ['小时候包过饺子', '别信考研包过的广告', '我用了三个月提高40分'],
  },
};
