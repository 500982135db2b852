// A note adds words of its own to what the source says: who said it, and on what day. The source
// has no need to say those, so they are set aside before the two are compared.
import { FRAMING } from './new-words.ts';
import { type Sentence, type Support, supportFor } from './support.ts';

const DATE = String.raw`(?:\d{4} ?[-/.年] ?)?\d\d? ?[-/.月] ?\d\d? ?[日号]?`;
const SAYS =
  '报道|消息|快讯|讯|发文|刊文|原文|文章|写道|指出|显示|提到|介绍|表示|称|说|reports?|says?';
const BEFORE_THE_NAME = /(根据|据|来源[:：]|according to )?[《“【]?$/i;
const SAYS_ON_A_DAY = ` ?[于在]?(${DATE})? ?的?(${SAYS}){1,2}中?`;
const DAY_AS_A_LABEL = ` ?[(（]?${DATE}[)）]?(?=[：:])`;
const AFTER_THE_NAME = new RegExp(`^[》”】]?(${SAYS_ON_A_DAY}|${DAY_AS_A_LABEL})?[，,：:]?`);
/** A clause such as 官方公告显示， or 据介绍，. */
const LEAD_IN = new RegExp(`^据?(${[...FRAMING].join('|')}|称){1,4}[，,：:]`);

function withoutAttribution(claim: string, name: string): string {
  if (name === '') return claim;
  const pieces = claim.split(name).map((piece, index, { length }) => {
    const rest = index > 0 ? piece.replace(AFTER_THE_NAME, '') : piece;
    return index < length - 1 ? rest.replace(BEFORE_THE_NAME, '') : rest;
  });
  return pieces.join('');
}

/** How a page published on `date` may put that day, and a test that its sentence does so. */
function shorterDates(date: string) {
  const [year, month, day] = date.split(/\D/).map(Number);
  const inYear = `${year} ?年 ?`;
  return [
    {
      spelled: new RegExp(String.raw`${inYear}(?=\d)`, 'g'),
      isImplied: (pageWords: string) => !/\d{4} ?年|[去明前]年/.test(pageWords),
    },
    {
      spelled: new RegExp(
        String.raw`${year}-0?${month}-0?${day}(?!\d)|(${inYear})?(?<!\d)0?${month} ?月 ?0?${day} ?[日号]`,
        'g',
      ),
      isImplied: (pageWords: string) => /[今当本][天日]|today/i.test(pageWords),
    },
  ];
}

export function supportForClaim(
  written: string,
  { name, date }: { name: string; date: string },
  sentences: Sentence[],
): Support {
  const claim = withoutAttribution(written, name).replace(LEAD_IN, '');
  const support = supportFor(claim, sentences);
  if (support.status === 'supported') return support;
  for (const { spelled, isImplied } of shorterDates(date)) {
    const shorter = claim.replace(spelled, '');
    const retried = shorter === claim ? support : supportFor(shorter, sentences);
    if (retried.status === 'supported' && isImplied(retried.pageWords ?? '')) return retried;
  }
  return support;
}
