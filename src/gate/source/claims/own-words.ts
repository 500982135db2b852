// A note adds words of its own to what the source says: who said it, and on what day. The source
// has no need to say those, so they are set aside before the two are compared.
import { type Sentence, type Support, supportFor } from './support.ts';

const DATE = String.raw`(?:\d{4} ?[-/.年] ?)?\d\d? ?[-/.月] ?\d\d? ?[日号]?`;
const SAYS = '报道|消息|讯|发文|文章|指出|显示|提到|表示|称|说|reports?|says?';
const BEFORE_THE_NAME = /(根据|据|来源[:：]|according to )?[《“【]?$/i;
const AFTER_THE_NAME = new RegExp(`^[》”】]?( ?[于在]?(${DATE})? ?的?(${SAYS}){1,2})?[，,：:]?`);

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
  const claim = withoutAttribution(written, name);
  const support = supportFor(claim, sentences);
  if (support.status === 'supported') return support;
  for (const { spelled, isImplied } of shorterDates(date)) {
    const shorter = claim.replace(spelled, '');
    const retried = shorter === claim ? support : supportFor(shorter, sentences);
    if (retried.status === 'supported' && isImplied(retried.pageWords ?? '')) return retried;
  }
  return support;
}
