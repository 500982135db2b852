import { t } from '../../system/message.ts';
import { beijingDate } from '../../system/time.ts';
import type { FormCheck } from '../form/check.ts';
import { wordsAt } from '../quote.ts';

export const hotSourceIsToday: FormCheck = {
  id: 'hot_source_is_today',
  run({ note, mode, now, policy }) {
    const { date } = note.source;
    const mustBeToday = policy.hot_mode.source_date_must_be_today;
    const wanted = mode === 'hot' && mustBeToday ? beijingDate(now) : null;
    const notToday = {
      ...wordsAt({ field: 'source.date', text: date }),
      message: t(
        `hot 模式要求来源是今天（北京时间 ${wanted}）的。`,
        `In hot mode the source must be from today (${wanted} in Beijing).`,
      ),
      fix: t('换一个今天的来源，或改用 normal 模式。', 'Use a source from today, or normal mode.'),
    };
    return {
      value: {
        source_date_must_be_today: mustBeToday,
        required_date: wanted,
        source_date: date || null,
      },
      problems: wanted === null || date === wanted ? [] : [notToday],
    };
  },
};
