import { characterCount } from '../../note/counting.ts';
import type { FieldText } from '../../note/fields.ts';
import { t } from '../../system/message.ts';
import type { FormCheck, Problem } from '../form/check.ts';
import { factMatcher } from '../form/fact-in-body.ts';
import { FIGURE_IN_WORDS } from '../form/figures.ts';
import { evidenceWaiver } from '../form/skips.ts';
import { openingOf, wordsAt } from '../quote.ts';
import { distinctKeyFacts } from '../source-needs.ts';
import { findLinks } from '../text/links.ts';

const textsOf = (facts: FieldText[]) => facts.map(({ text }) => text);

const wrongCount = (count: number, least: number, most: number) => ({
  message: t(
    `有 ${count} 条不同的关键事实，应为 ${least} 到 ${most} 条。`,
    `There are ${count} distinct key facts, and there must be ${least} to ${most}.`,
  ),
  fix: t('列出正文用到的、来自原文的事实。', 'List the facts from the source that the body uses.'),
});

const wrongLength = (least: number, most: number) => ({
  message: t(
    `每条事实应有 ${least} 到 ${most} 个字。`,
    `A fact needs ${least} to ${most} characters.`,
  ),
  fix: t('用一个完整的短句说一件事。', 'State one thing in one short sentence.'),
});

const NO_FIGURE = {
  message: t('没有一条事实带有数字。', 'No key fact has a figure.'),
  fix: t(
    '补上原文里的一个数量、金额或日期。',
    'Add a number, an amount or a date from the source.',
  ),
};

const HAS_LINK = {
  message: t('这条事实里有链接。', 'This fact holds a link.'),
  fix: t('删掉链接；网址只写在 source.url。', 'Remove the link. It belongs in source.url.'),
};

const UNUSED = {
  message: t('正文没有谈到这条事实。', 'The body says nothing of this fact.'),
  fix: t(
    '把它写进正文，或换成正文用到的事实。',
    'Use it in the body, or list a fact that the body uses.',
  ),
};

export const sourceKeyFactsOk: FormCheck = {
  id: 'source_key_facts_ok',
  skip: evidenceWaiver,
  run({ note, foldedBody, policy }) {
    const { key_facts_min_count: fewest, key_facts_max_count: most } = policy.source;
    const { key_fact_min_len: shortest, key_fact_max_len: longest } = policy.source;
    const facts = distinctKeyFacts(note.source);
    const badLength = facts.filter(({ text }) => {
      const length = characterCount(text);
      return length < shortest || length > longest;
    });
    const tlds = policy.link_detection.blocked_tlds;
    const linked = facts.filter(({ text }) => findLinks(text, tlds).length > 0);
    const hasFigure = facts.some(
      ({ text }) => /[\d０-９]/.test(text) || FIGURE_IN_WORDS.test(text),
    );
    const isUsed = factMatcher(note, foldedBody);
    const unused = facts.filter(({ text }) => !isUsed(text));
    // One fact may be background. When most are unused, the source is not this note's.
    const severity = unused.length > facts.length / 2 ? undefined : ('warning' as const);

    const list = openingOf('source.key_facts', facts[0]?.text ?? '');
    const problems: Problem[] = [
      ...badLength.map((fact) => ({ ...wordsAt(fact), ...wrongLength(shortest, longest) })),
      ...linked.map((fact) => ({ ...wordsAt(fact), ...HAS_LINK })),
      ...unused.map((fact) => ({ ...wordsAt(fact), ...UNUSED, severity })),
    ];
    if (facts.length < fewest || facts.length > most) {
      problems.unshift({ ...list, ...wrongCount(facts.length, fewest, most) });
    } else if (facts.length > 0 && !hasFigure) {
      problems.unshift({ ...list, ...NO_FIGURE });
    }
    return {
      value: {
        required: true,
        min_count: fewest,
        max_count: most,
        min_len: shortest,
        max_len: longest,
        count: facts.length,
        bad_length: textsOf(badLength),
        has_link_like: textsOf(linked),
        has_date_or_number_signal: hasFigure,
        not_in_body: textsOf(unused),
      },
      problems,
    };
  },
};
