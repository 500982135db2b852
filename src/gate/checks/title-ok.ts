import { characterCount, titleLength } from '../../note/counting.ts';
import { t } from '../../system/message.ts';
import type { FormCheck, Problem } from '../form/check.ts';
import { openingOf, spanOf, wordsAt } from '../quote.ts';

const field = 'post.title';
const LINE_BREAK = /(?:[\n\r\v\f\u0085\u2028\u2029]|\\n).*/s;

/** Where the part begins that the site would not take. */
function overflowStart(title: string, most: number): number {
  let fitting = '';
  for (const character of title) {
    if (titleLength(fitting + character) > most) break;
    fitting += character;
  }
  return fitting.length;
}

export const titleOk: FormCheck = {
  id: 'title_ok',
  run({ note: { title: text }, policy }) {
    const { title_min_len: least, title_max_len: most } = policy.post;
    const [length, characters] = [titleLength(text), characterCount(text)];
    const secondLine = LINE_BREAK.exec(text);
    const problems: Problem[] = [];
    if (characters < least) {
      problems.push({
        ...openingOf(field, text),
        message: t(
          `标题有 ${characters} 个字，至少要 ${least} 个。`,
          `The title has ${characters} characters, and needs at least ${least}.`,
        ),
        fix: t(
          '在 title 里写明对象和结果。',
          'Say in title what it is about, and what came of it.',
        ),
      });
    }
    if (length > most) {
      problems.push({
        ...wordsAt({ field, text }, { start: overflowStart(text, most), end: text.length }),
        message: t(
          `标题按站内算法有 ${length} 字，上限是 ${most}。`,
          `The site counts this title as ${length}, and takes ${most}.`,
        ),
        fix: t(
          `删掉 ${length - most} 个字（两个字母或数字算一个，表情算两个）。`,
          `Cut ${length - most}. Two letters or digits count as one, and an emoji as two.`,
        ),
      });
    }
    if (secondLine) {
      problems.push({
        ...wordsAt({ field, text }, spanOf(secondLine)),
        message: t('标题不止一行。', 'The title has more than one line.'),
        fix: t('去掉换行，或把后半句移到正文。', 'Join the lines, or move the rest to the body.'),
      });
    }
    return { value: { title: text || null, length, min_len: least, max_len: most }, problems };
  },
};
