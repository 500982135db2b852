import { t } from '../../system/message.ts';
import type { FormCheck, FormContext } from '../form/check.ts';
import { AMOUNT, DATE, FIGURE_IN_WORDS } from '../form/figures.ts';
import { mentions } from '../phrases.ts';
import { openingOf } from '../quote.ts';

function signalsIn({ note: { body, source }, foldedBody, policy }: FormContext) {
  const wanted = policy.anti_ai;
  const text = body.normalize('NFKC');
  const digitCount = text.replace(/\D/g, '').length;
  const signals = {
    has_date_like: DATE.test(text),
    has_amount_like: AMOUNT.test(text),
    has_source_mention: mentions(foldedBody, source.name),
    has_week_mention: mentions(foldedBody, ...wanted.week_keywords, source.date),
  };
  const hasFigures = digitCount >= wanted.strict_min_digit_count;
  return {
    digit_count: digitCount,
    min_digit_count: wanted.strict_min_digit_count,
    ...signals,
    has_hard_fact_signal: hasFigures || signals.has_date_like || signals.has_amount_like,
    signal_count: [hasFigures, ...Object.values(signals)].filter(Boolean).length,
    strict_min_signal_count: wanted.strict_min_signal_count,
  };
}

export const antiAiConcreteSignals: FormCheck = {
  id: 'anti_ai_concrete_signals',
  run(context) {
    const { note, mode } = context;
    const found = signalsIn(context);
    const isPersonal = mode === 'personal';
    const isStrict = context.strictAntiAi && !isPersonal;
    // The source's name is another check's to ask for, so it is taken as mended here.
    const countOnceNamed = found.signal_count + (found.has_source_mention ? 0 : 1);
    const isConcrete = isStrict
      ? found.has_hard_fact_signal && countOnceNamed >= found.strict_min_signal_count
      : found.signal_count > 0 || (isPersonal && FIGURE_IN_WORDS.test(note.body));
    const vague = {
      ...openingOf('post.body', note.body),
      message: t(
        '正文缺少具体的数字、日期或金额。',
        'The body is short of figures, dates and amounts.',
      ),
      fix: t(
        '用数字写上真实的细节：哪一天、多少钱、多长时间。',
        'Add true detail in digits: which day, how much, how long.',
      ),
    };
    return {
      value: { ...found, strict_anti_ai: isStrict },
      problems: isConcrete ? [] : [vague],
      failsToo: isStrict && !found.has_source_mention,
    };
  },
};
