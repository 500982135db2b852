import { concat, type Message, t } from '../message.ts';
import type { Position } from '../position.ts';
import { defineErrors } from './error.ts';

type Place = Position & { path: string };

function at({ path, line, column }: Place, zh: string, en: string): Message {
  const place = t(
    `${path} 第 ${line} 行第 ${column} 列：`,
    `${path}, line ${line}, column ${column}: `,
  );
  return concat(place, t(zh, en));
}

export const markdownErrors = defineErrors({
  FRONT_MATTER_UNCLOSED: (place: Place) => ({
    message: at(place, '开头的设置区没有结束。', 'the front matter is never closed.'),
    hint: t(
      '请在设置和正文之间加一行 ---。',
      'Put a line of --- between the settings and the body.',
    ),
  }),
  FRONT_MATTER_TOO_LONG: (path: string, most: number) => ({
    message: t(
      `${path} 开头的设置区超过了 ${most} 个字符。`,
      `The front matter of ${path} is over ${most} characters.`,
    ),
    hint: t('正文应写在第二行 --- 之后。', 'The body belongs after the second line of ---.'),
  }),
  FRONT_MATTER_BROKEN: (place: Place) => ({
    message: at(place, '这里不是“键: 值”的写法。', 'this is not in the form "key: value".'),
    hint: t(
      '每项设置写成 title: 标题 这样；列表每行以 - 开头；source 下的 name、url、date 各占一行并缩进；正文写在第二行 --- 之后。',
      'Write a setting as "title: text", start each line of a list with "-", indent name, url and date under "source:", and put the body after the second ---.',
    ),
  }),
  FRONT_MATTER_BARE_SOURCE: (place: Place) => ({
    message: at(
      place,
      'source 不能只写一个网址或名字。',
      'source takes more than an address or a name.',
    ),
    hint: t(
      '请在 source: 下面缩进写 name、url、date、evidence_snippet 和 key_facts，各占一行。',
      'Under "source:", indent name, url, date, evidence_snippet and key_facts, a line each.',
    ),
  }),
  FRONT_MATTER_UNKNOWN_KEY: (place: Place, key: string, advice: Message) => ({
    message: concat(at(place, `没有“${key}”这个键。`, `"${key}" is not a known key. `), advice),
    hint: t('请改正这个键，或删掉这一行。', 'Correct the key, or delete the line.'),
  }),
  FRONT_MATTER_REPEATED_KEY: (place: Place, key: string) => ({
    message: at(place, `“${key}”写了两次。`, `"${key}" is given twice.`),
    hint: t('请只保留一个。', 'Keep one of the two.'),
  }),
  FRONT_MATTER_NOT_A_SWITCH: (place: Place, key: string, given: string) => ({
    message: at(place, `${key} 不能是“${given}”。`, `${key} cannot be "${given}".`),
    hint: t('请写 true 或 false。', 'Write true or false.'),
  }),
});
