import { t } from '../../system/message.ts';
import type { FormCheck } from '../form/check.ts';
import { foldPhrases, occurrences } from '../phrases.ts';
import { openingOf } from '../quote.ts';
import type { Span } from '../text/span.ts';

/** The 我 in 我国 and 自我 is not the writer, unlike that in 我国庆. Nor is the `i` in i人 or i7. */
const NOT_THE_WRITER =
  /我国(?![庆外考])|我省(?![了下钱吃去掉着心事])|(?<![来源出取选])自我|忘我|\bi(?![a-z '’])/g;
const LETTER = /[a-z]/;

/** The `i` in `iphone` is no word. */
function isWholeWord(text: string, { start, end }: Span): boolean {
  const splitsWord = (at: number) =>
    LETTER.test(text.charAt(at - 1)) && LETTER.test(text.charAt(at));
  return !splitsWord(start) && !splitsWord(end);
}

export const antiAiPersonalVoice: FormCheck = {
  id: 'anti_ai_personal_voice',
  run({ note, foldedBody, policy }) {
    const keywords = policy.anti_ai.personal_voice_keywords;
    const text = foldedBody.text.replace(NOT_THE_WRITER, ' ');
    const hasVoice = foldPhrases(keywords).some((keyword) =>
      [...occurrences(text, keyword)].some((span) => isWholeWord(text, span)),
    );
    const [word = '我'] = keywords;
    const impersonal = {
      ...openingOf('post.body', note.body),
      message: t('正文不是用第一人称写的。', 'The body is not written in the first person.'),
      fix: t(
        `用“${word}”写一句你真的做过、见过或想到的事。`,
        `Say, with "${word}", one thing that you really did, saw or thought.`,
      ),
    };
    return { value: { has_personal_voice: hasVoice }, problems: hasVoice ? [] : [impersonal] };
  },
};
