import type { Source } from '../../note/note.ts';
import { concat, t } from '../../system/message.ts';
import { ageInDays, beijingDate } from '../../system/time.ts';
import type { FormCheck, Problem } from '../form/check.ts';
import { wordsAt } from '../quote.ts';
import { isWebAddress, OR_PERSONAL, sourceWaiver } from '../source-needs.ts';

const NO_SOURCE: Problem = {
  field: 'source',
  quote: '',
  message: t('没有写来源。', 'No source is given.'),
  fix: concat(
    t(
      '填写 source 的 name、url、date、evidence_snippet 和 key_facts，并在正文里提到它。',
      'Fill in its name, url, date, evidence_snippet and key_facts, and name it in the body. ',
    ),
    OR_PERSONAL,
  ),
};

function* problemsOf({ name, url, date }: Source, now: number): Generator<Problem> {
  if (name === '') {
    yield {
      field: 'source.name',
      quote: '',
      message: t('来源没有名称。', 'The source has no name.'),
      fix: t('写上媒体或机构的名字。', 'Name the outlet or the organisation.'),
    };
  }
  if (!isWebAddress(url)) {
    yield {
      ...wordsAt({ field: 'source.url', text: url }),
      message: t('来源缺少有效的网址。', 'The source has no valid web address.'),
      fix: t(
        '粘贴原文的完整网址，以 https:// 开头。',
        "Paste the article's address, from https://.",
      ),
    };
  }
  const age = ageInDays(date, now);
  if (age === undefined || age < 0) {
    const today = beijingDate(now);
    yield {
      ...wordsAt({ field: 'source.date', text: date }),
      message:
        age === undefined
          ? t('来源缺少真实的日期（YYYY-MM-DD）。', 'The source has no real date (YYYY-MM-DD).')
          : t('来源的日期还没到。', 'The source is dated in the future.'),
      fix: t(
        `写上原文发布的日期；北京时间今天是 ${today}。`,
        `Give the day on which it was published. Today in Beijing is ${today}.`,
      ),
    };
  }
}

export const hasSource: FormCheck = {
  id: 'has_source',
  skip: sourceWaiver,
  run({ note: { source }, now }) {
    const { name, url, date } = source;
    return {
      value: { name: name || null, url: url || null, date: date || null },
      problems: name || url || date ? [...problemsOf(source, now)] : [NO_SOURCE],
    };
  },
};
