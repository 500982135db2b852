// A list as a creator types it, or copies it from the picker or a spreadsheet.
import { topicName } from '../../note/topics.ts';
import { toNumber } from '../../site/convert.ts';
import type { Sighting } from './sighting.ts';
import { NAME_COLUMN, tableRows } from './table.ts';

const LONGEST_NAME = 30;
// eslint-disable-next-line no-control-regex
const NEVER_IN_NAME = /[\0-\x1F{}<>/\\:：。`]|^[-—_*.]+$/;
const LIST_MARK = /^\s*(?:[-*•·]\s+|\d{1,3}(?:[、)）]|\.(?!\d)))/;
const SEPARATOR = /[\s,，、;；|"“”()（）[\]【】]+|(?=[#＃])/;
const VIEWS = /^([\d.]+[万亿wk]?\+?)[次人]?(浏览|views)?$/i;
const CREATES_TOPIC = /^(?:新建|创建)话题$/;

function wordsOf(line: string): string[] {
  return line
    .replace(LIST_MARK, '')
    .replaceAll('[话题]#', ' ')
    .replace(/(?<=\d),(?=\d{3}(?!\d))|(?<=[\d万亿]) (?=[万亿]|[次人]?浏览|views)/g, '')
    .replace(/^[^#＃:：]{1,20}[:：](?=\s*(?:[#＃]|$))/, '')
    .split(SEPARATOR)
    .filter((word) => topicName(word) !== '' && !NAME_COLUMN.test(word));
}

/** A bare number is a count only in the second of two columns: elsewhere it is a name, as 2026 is. */
function viewsIn(word: string, isSecondOfTwo: boolean): number | undefined {
  const [, count, unit] = VIEWS.exec(word) ?? [];
  const isCount = count !== undefined && (unit || /[万亿]/.test(count) || isSecondOfTwo);
  return isCount ? (toNumber(count) ?? undefined) : undefined;
}

function sightingOf(word: string, seenOn: string): Sighting {
  const name = topicName(word);
  const isName = [...name].length <= LONGEST_NAME && !NEVER_IN_NAME.test(name);
  return { name, seenOn, from: 'typed', ...(!isName && { leftOut: 'not_a_name' }) };
}

/** A count, or the words 新建话题, belong to the name before them, on that line or the one above. */
function readLines(lines: string[][], seenOn: string): Sighting[] {
  const sightings: Sighting[] = [];
  for (const words of lines) {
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

export function readTypedList(text: string, seenOn: string): Sighting[] {
  const rows = tableRows(text);
  if (!rows) return readLines(text.split('\n').map(wordsOf), seenOn);
  return rows.map(({ name, count }) => {
    const sighting = sightingOf(name, seenOn);
    if (CREATES_TOPIC.test(count)) return { ...sighting, leftOut: 'new_topic' };
    return { ...sighting, views: viewsIn(count.normalize('NFKC').replace(/[,\s]/g, ''), true) };
  });
}
