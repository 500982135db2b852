import { concat, type Message, t } from '../message.ts';
import { didYouMean } from '../spelling.ts';
import { defineErrors } from './error.ts';

export const draftErrors = defineErrors({
  TEMPLATE_FIELD_UNKNOWN: (field: string, known: string[]) => ({
    message: t(`这个模板没有“${field}”这一项。`, `This template has no field "${field}".`),
    hint: didYouMean(field, known),
  }),
  TEMPLATE_FIELD_MISPLACED: (path: string, line: number) => ({
    message: t(
      `模板 ${path} 第 ${line} 行的 {{…}} 无法安全填入。`,
      `The {{…}} on line ${line} of the template ${path} cannot be filled safely.`,
    ),
    hint: t(
      '在设置区里，请把它写在“键:”或“-”之后的同一行。',
      'In front matter, put it on the same line as its "key:" or "-".',
    ),
  }),
  TEMPLATE_VALUES_BROKEN: (path: string, problem: Message) => ({
    message: concat(t(`${path} 的内容有误：`, `${path} has a mistake: `), problem),
    hint: t(
      '每行写一个“名字: 值”，或写成 JSON 对象。',
      'Write one "field: value" on each line, or a JSON object.',
    ),
  }),
  NOTE_EXISTS: (path: string) => ({
    message: t(`${path} 已经存在，不会被覆盖。`, `${path} exists, and is not overwritten.`),
    hint: t(
      '请直接编辑它，或用 --out 另取一个名字。',
      'Edit it, or choose another name with --out.',
    ),
  }),
});
