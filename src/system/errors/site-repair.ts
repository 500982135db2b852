import { concat, t } from '../message.ts';
import { defineErrors, EXIT } from './error.ts';

const exitCode = EXIT.refused;
const SEE_LIST = t('现有的修复见 xhs-skill site repair list', 'See: xhs-skill site repair list');

export const GIVE_UP = t(
  '停下来告诉创作者。笔记仍可手动发布：xhs-skill publish begin NOTE --by hand',
  'Stop and tell the creator. A note can still go out by hand: xhs-skill publish begin NOTE --by hand',
);

export const repairErrors = defineErrors({
  NOTHING_TO_DIAGNOSE: () => ({
    message: t(
      '最近没有失败的步骤，也没有给出文件。',
      'No step has failed lately, and no file was given.',
    ),
    hint: t(
      '请给出读数、快照或请求列表的文件，或用 --error 给出报错。',
      'Give a file with a reading, a snapshot or the requests, or the error with --error.',
    ),
  }),
  NO_FAULT_SEEN: () => ({
    message: t('这些材料里看不出故障。', 'This evidence shows no fault.'),
    hint: t(
      '请补上页面的读数；若是某个字段读错了，用 --entry 指明，如 --entry form.images',
      'Add a reading of the page. If a field has a wrong value, name it, as in: --entry form.images',
    ),
  }),
  OVERRIDE_EMPTY: (path: string) => ({
    message: t(`${path} 没有覆盖任何条目。`, `${path} overrides nothing.`),
    hint: t('写法见 references/repair.md。', 'references/repair.md shows how to write one.'),
  }),
  NOT_A_TRIAL: (path: string) => ({
    message: t(`${path} 不是用这份覆盖读取的。`, `${path} was not read with this override.`),
    hint: t(
      '请给 page script 或 page find 加上 --try 和覆盖文件，重新读取；每次改动覆盖后都要重读。',
      'Read again, giving page script or page find the override with --try. Do so after every change to it.',
    ),
    exitCode,
  }),
  REPAIR_UNTRIED: (entry: string) => ({
    message: t(`没有哪份读数用到了 ${entry}。`, `No reading makes use of ${entry}.`),
    hint: t(
      '请加上 --try 读取它所在的页面，并把读数文件写在覆盖文件后面。',
      "Read its page with --try, and give the reading's file after the override's.",
    ),
    exitCode,
  }),
  REPAIR_MAY_BE_CONSTANT: (entry: string) => ({
    message: t(
      `${entry} 只读到过一个值，看不出它会随页面变化。`,
      `${entry} has shown one value only, so it may not follow the page.`,
    ),
    hint: t(
      '请在页面上改动这一项，再读一次，把两份读数一起给出。',
      'Change it on the page, read again, and give both readings.',
    ),
    exitCode,
  }),
  REPAIR_NEEDS_WITNESS: (entry: string) => ({
    message: t(
      `${entry} 要与网站自己的应答核对。`,
      `${entry} must be compared with the site's own answer.`,
    ),
    hint: t(
      '请一并给出 user_info 的应答（xhs-skill page request user_info）。',
      'Give the reply for user_info as well (xhs-skill page request user_info).',
    ),
    exitCode,
  }),
  REPAIR_NOT_WORKING: (entries: string[], left: number) => ({
    message: t(
      `读数表明这份覆盖对 ${entries.join('、')} 不起作用，未保存。`,
      `The readings do not show this override working for ${entries.join(', ')}. It was not stored.`,
    ),
    hint: t(
      `请确认页面上正显示着它，再换一个候选；还剩 ${left} 轮。`,
      `Check that the page shows it, then try another candidate. Rounds left: ${left}.`,
    ),
    exitCode,
  }),
  OUT_OF_ROUNDS: (report?: string) => ({
    message: t(
      '这个故障在 24 小时内已经修了三轮。',
      'This failure has had three rounds of repair in 24 hours.',
    ),
    hint: concat(
      report
        ? t(`可交给维护者的报告：${report}。`, `A report for the maintainers: ${report}. `)
        : '',
      GIVE_UP,
    ),
    exitCode,
  }),
  NO_SUCH_REPAIR: (which: string) => ({
    message: t(`没有编号为“${which}”的修复。`, `No repair has the id "${which}".`),
    hint: SEE_LIST,
  }),
  REPAIR_BUILT_ON: (which: string) => ({
    message: t(
      `后来的修复依赖于修复 ${which}，请先撤销后来的。`,
      `A later repair builds on repair ${which}; undo that one first.`,
    ),
    hint: SEE_LIST,
  }),
});
