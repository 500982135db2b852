import { EXIT } from '../../system/errors/error.ts';
import { usageErrors } from '../../system/errors/usage.ts';
import { t } from '../../system/message.ts';
import { defineCommand } from '../frame/command.ts';
import * as option from '../frame/options.ts';
import { siteLearnCommand } from '../site-learn.ts';
import { checkLines } from '../views/site-check.ts';
import { diagnosisOutcome } from '../views/site-diagnosis.ts';
import { acceptedLines, repairListLines, undoneLines } from '../views/site-repair.ts';

const check = defineCommand({
  name: 'site check',
  summary: t(
    '根据读数，列出站点地图里有效、只靠后备和失效的条目',
    'from readings, list which entries of the site map hold, need a fallback or fail',
  ),
  args: [{ name: '<READING...>', help: t('每个页面一份读数', 'a reading of each page') }],
  async run({ args, now }) {
    const { checkSite } = await import('../../site/repair/check.ts');
    const result = checkSite(args, now);
    return {
      json: { task: 'xhs_site_check', ...result },
      lines: checkLines(result),
      exitCode: result.ok ? EXIT.passed : EXIT.refused,
    };
  },
});

const diagnose = defineCommand({
  name: 'site diagnose',
  summary: t(
    '判断一步为何失败，并给出修复所需的线索',
    'say why a step failed, with what a repair needs',
  ),
  args: [
    {
      name: '[FILE...]',
      help: t(
        '读数、快照、请求列表或报错（默认：最近一次失败的 page 命令）',
        'a reading, snapshot, list of requests or error (default: the last page command that failed)',
      ),
    },
  ],
  options: {
    error: option.text('TEXT', t('这一步的报错', 'the error that the step printed')),
    entry: option.repeated(
      option.text(
        'ENTRY',
        t('读错了的条目，如 form.images', 'an entry that reads wrong, such as form.images'),
      ),
    ),
    candidates: option.withDefault(
      option.integer(
        t('每个条目最多列几个候选（默认 5）', 'most candidates for an entry (default 5)'),
        { min: 1, max: 100 },
      ),
      5,
    ),
  },
  async run({ args, options, now }) {
    const work = await import('../../site/repair/diagnose.ts');
    return diagnosisOutcome(work.diagnose(args, options, now));
  },
});

const repair = defineCommand({
  name: 'site repair',
  summary: t(
    '保存一份经读数证明有效的覆盖；或 list、undo',
    'store an override that readings show working; or list, or undo',
  ),
  args: [
    {
      name: '<OVERRIDE|list|undo>',
      help: t('覆盖文件，或 list，或 undo', "the override's file, or list, or undo"),
    },
    {
      name: '[READING|ID...]',
      help: t(
        '用 --try 得到的读数；undo 则是编号或 all',
        'readings made with --try; for undo, an id or all',
      ),
    },
  ],
  async run({ args: [first = '', ...rest], now }) {
    const task = 'xhs_site_repair';
    if (first === 'list') {
      const repairs = (await import('../../site/overrides.ts')).activeOverrides();
      return { json: { task, ok: true, repairs }, lines: repairListLines(repairs) };
    }
    const { acceptRepair, undoRepair } = await import('../../site/repair/repair.ts');
    if (first === 'undo') {
      const [which, extra] = rest;
      if (which === undefined) throw usageErrors.MISSING_OPTION('ID', 'xhs-skill site repair');
      if (extra !== undefined) throw usageErrors.EXTRA_ARGUMENT('xhs-skill site repair');
      const undone = await undoRepair(which);
      return { json: { task, ok: true, undone }, lines: undoneLines(undone) };
    }
    const accepted = await acceptRepair(first, rest, now);
    return { json: { task, ok: true, ...accepted }, lines: acceptedLines(accepted) };
  },
});

export const commands = [check, diagnose, repair, siteLearnCommand];
