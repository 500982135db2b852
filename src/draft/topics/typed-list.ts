// A list as a creator types it, or copies it from the picker or a spreadsheet.
import { topicName } from '../../note/topics.ts';
import { toNumber } from '../../site/convert.ts';
import type { Sighting } from './sighting.ts';

const LONGEST_NAME = 30;
const LIST_MARK = /^\s*(?:[-*•·]\s+|\d{1,3}(?:[、)）]|\.(?!\d)))/;
const SEPARATOR = /[\s,，、;；|"“”()（）[\]【】]+|(?=[#＃])/;
const COLUMN_NAME =
  /^(?:序号|话题名?|话题名称|名称|标签|浏览量?|浏览数|热度|topics?|tags?|names?|views?)$/i;
const VIEWS = /^([\d.]+[万亿wk]?\+?)[次人]?(浏览|views)?$/i;
const CREATES_TOPIC = /^(?:新建|创建)话题$/;

function wordsOf(line: string): string[] {
  return line
    .replace(LIST_MARK, '')
    .replaceAll('[话题]#', ' ')
    .replace(/(?<=\d),(?=\d{3}(?!\d))|(?<=[\d万亿]) (?=[万亿]|[次人]?浏览|views)/g, '')
    .replace(/^[^#＃:：]{1,20}[:：](?=\s*(?:[#＃]|$))/, '')
    .split(SEPARATOR)
    .filter((word) => topicName(word) !== '');
}

/** A bare number is a count only in the second of two columns: elsewhere it is a name, as 2026 is. */
function viewsIn(word: string, isSecondOfTwo: boolean): number | undefined {
  const [, count, unit] = VIEWS.exec(word) ?? [];
  const isCount = count !== undefined && (unit || /[万亿]/.test(count) || isSecondOfTwo);
  return isCount ? (toNumber(count) ?? undefined) : undefined;
}

function sightingOf(word: string, seenOn: string): Sighting {
  const name = topicName(word);
  const isName = [...name].length <= LONGEST_NAME && !/[{}<>/\\:：。]/.test(name);
  return { name, seenOn, from: 'typed', ...(!isName && { leftOut: 'not_a_name' }) };
}

/** A count, or the words 新建话题, belong to the name before them, on that line or the one above. */
export function readTypedList(text: string, seenOn: string): Sighting[] {
  const lines = text.split('\n').map(wordsOf);
  const header = lines
    .slice(0, 5)
    .findIndex((words) => words.length > 0 && words.every((word) => COLUMN_NAME.test(word)));
  const isNumbered = lines[header]?.[0] === '序号';
  const sightings: Sighting[] = [];
  for (const line of lines.slice(header + 1)) {
    const words = line.slice(isNumbered ? 1 : 0);
    for (const [at, word] of words.entries()) {
      const last = sightings.at(-1);
      const views = viewsIn(word, at === 1 && words.length === 2);
      if (CREATES_TOPIC.test(word)) Object.assign(last ?? {}, { leftOut: 'new_topic' });
      else if (views !== undefined) Object.assign(last ?? {}, { views });
      else sightings.push(sightingOf(word, seenOn));
    }
  }
  return sightings;
}
