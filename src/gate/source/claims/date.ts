import { beijingDate, parseTime } from '../../../system/time.ts';
import { fold } from '../../text/fold.ts';
import type { Page } from '../page/article.ts';
import { withSpelledDates } from './figures.ts';
import { valueOfNumeral } from './numerals.ts';
import { sentencesOf } from './passage.ts';
import type { Support } from './support.ts';

interface Mention {
  /** `YYYY-MM-DD`, or `MM-DD` where the page leaves the year out. */
  date: string;
  pageWords: string;
}

const NUMBER = '[\\d〇零一二三四五六七八九十]';
const CHINESE = new RegExp(`(?:(${NUMBER}{4})年)?(${NUMBER}{1,2})月(${NUMBER}{1,3})[日号]`, 'g');
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const ENGLISH = new RegExp(
  String.raw`\b(?:(\d\d?) )?(${MONTHS.join('|')})[a-z]{0,6}\.?(?: (\d\d?)(?:st|nd|rd|th)?)?,? (\d{4})`,
  'g',
);

/** Neighbouring tags leave no space: `2026-03-0509:30`, or `202603/0509:30`. */
const JOINED_TO_ITS_HOUR = /(?<!\d)(20\d\d) ?[-/.]? ?(\d\d) ?[-/.] ?(\d\d) ?(?=\d\d:\d\d)/g;
/** A portal's masthead shows the day of the visit. */
const CLOCK = /^今天是|^当前时间|^today is/i;
const LINES_UNDER_HEADLINE = 5;
const LONGEST_BYLINE = 100;

const twoDigits = (number: number) => String(number).padStart(2, '0');

function datesIn(pageWords: string): Mention[] {
  // Folding would join the day to an hour that follows it.
  const spaced = pageWords.normalize('NFKC').replace(JOINED_TO_ITS_HOUR, '$1-$2-$3 ');
  const text = fold(withSpelledDates(spaced)).text;
  const chinese = [...text.matchAll(CHINESE)].map((match) =>
    match.slice(1).filter(Boolean).map(valueOfNumeral),
  );
  const english = [...text.matchAll(ENGLISH)]
    .map(([, before, month = '', after, year]) =>
      [year, MONTHS.indexOf(month) + 1, before ?? after].map(Number),
    )
    .filter((parts) => !parts.includes(NaN));
  return [...chinese, ...english].map((parts) => ({
    date: parts.map(twoDigits).join('-'),
    pageWords,
  }));
}

/** An evening abroad is the next day in Beijing, and a creator may give either. */
function statedDates(time: string): Mention[] {
  const instant = parseTime(time);
  const inBeijing = instant === undefined ? [] : [{ date: beijingDate(instant), pageWords: time }];
  return [...datesIn(time), ...inBeijing];
}

const hasYear = ({ date }: Mention) => date.length > 'MM-DD'.length;

/** The whole dates between the headline and the first sentence of the story. */
function bylineDates({ titles, surroundings }: Page): Mention[] {
  const lines = surroundings.split('\n').map((line) => line.trim());
  // The site's own name is in a title too, and often in an <h1>, but the headline is longer.
  const [headline] = lines
    .filter((line) => titles.some((title) => title.startsWith(line)))
    .sort((one, other) => other.length - one.length);
  if (!headline) return [];
  const first = lines.indexOf(headline) + 1;
  const under = lines.slice(first, first + LINES_UNDER_HEADLINE);
  const story = under.findIndex((line) => line.length > LONGEST_BYLINE || /。|\w\w\.$/.test(line));
  const byline = story < 0 ? under : under.slice(0, story);
  return byline
    .filter((line) => !CLOCK.test(line))
    .flatMap(datesIn)
    .filter(hasYear);
}

/**
 * The page's markup is believed first, or else its byline, since its text may name other days. Then
 * come the dates in its text; a day without a year counts unless the page puts it in another year.
 */
export function supportForDate(claimed: string, page: Page): Support {
  const instant = parseTime(claimed);
  if (instant === undefined) return { status: 'not_found' };
  const date = beijingDate(instant);
  const inMarkup = page.statedTimes.flatMap(statedDates);
  const stated = inMarkup.length > 0 ? inMarkup : bylineDates(page);
  const written = sentencesOf(page.surroundings)
    .filter((sentence) => !CLOCK.test(sentence))
    .flatMap(datesIn);
  const whole = written.filter(hasYear);
  const evidence = [stated, whole, written].find((mentions) => mentions.length > 0) ?? [];
  const isTheDay = (mention: Mention) => date.endsWith(mention.date);
  // A whole date of another event does not rule out a dateline such as 3月5日讯.
  const isUncontested =
    stated.length === 0 && !whole.some((other) => other.date.endsWith(date.slice(5)));
  const agreeing = evidence.find(isTheDay) ?? (isUncontested ? written.find(isTheDay) : undefined);
  if (agreeing)
    return { status: 'supported', pageWords: (whole.find(isTheDay) ?? agreeing).pageWords };
  const [other] = evidence;
  if (!other) return { status: 'not_found' };
  return { status: 'changed', pageWords: other.pageWords, change: { claimed, stated: other.date } };
}
