import type { Report } from '../../publish/report.ts';
import { usageErrors } from '../../system/errors/usage.ts';
import { t } from '../../system/message.ts';
import { asciiJson } from '../../system/shell.ts';
import { defineCommand } from '../frame/command.ts';
import * as option from '../frame/options.ts';
import { modeOption, tagRegistryOption } from '../gate-options.ts';
import { publishOutcome } from '../views/publish.ts';

const loadProceed = () => import('../../publish/proceed.ts');
const loadFinish = () => import('../../publish/finish.ts');
const loadLatch = () => import('../../publish/driver/latch.ts');
const answer = async (report: Promise<Report>) => publishOutcome(await report);

const FORM = { name: '<READING>', help: t('表单的读数', 'a reading of the form') };
const NOTES_HELP = t('笔记管理的读数', 'a reading of the note manager');

function noteId(given: string | undefined): string | undefined {
  if (given === undefined || /^[\da-f]{24}$/i.test(given)) return given?.toLowerCase();
  throw usageErrors.BAD_VALUE(
    '--update',
    given,
    t('笔记的 24 位 ID', "the note's id of 24 characters"),
  );
}

const begin = defineCommand({
  name: 'publish begin',
  summary: t('过完所有检查和节奏，开始一次发布', 'run every gate and the pace, then open a run'),
  args: [
    { name: '<NOTE>', help: t('Markdown 笔记或 JSON 载荷', 'a Markdown note or a JSON payload') },
  ],
  options: {
    by: option.withDefault(
      option.choice(
        ['agent', 'hand'],
        t('谁来发：智能体（默认），或创作者自己', 'who posts: the agent (default), or the creator'),
      ),
      'agent',
    ),
    notes: option.text('READING', NOTES_HELP),
    update: option.text(
      'ID',
      t('修改这篇已发出的笔记', 'mend this note instead of posting a new one'),
    ),
    dryRun: option.flag(
      t('演练：到预览为止，不会放行', 'rehearse up to the preview; never cleared'),
    ),
    mode: modeOption,
    tagRegistry: tagRegistryOption,
  },
  async run({ args: [path = ''], options, ...caller }) {
    const { start } = await import('../../publish/start.ts');
    return answer(start(caller, path, { ...options, update: noteId(options.update) }));
  },
});

const notes = defineCommand({
  name: 'publish notes',
  summary: t('补交笔记管理的读数', 'give the run its reading of the note manager'),
  args: [{ name: '<READING>', help: NOTES_HELP }],
  run: async ({ args: [path = ''], ...caller }) =>
    answer((await loadProceed()).takeNotes(caller, path)),
});

const readback = defineCommand({
  name: 'publish readback',
  summary: t('逐项核对表单，并生成预览', 'compare the form with the note, and make the preview'),
  args: [FORM],
  options: { latch: option.text('FILE', t('保险已上好的证据', 'the proof that the latch holds')) },
  run: async ({ args: [path = ''], options, ...caller }) =>
    answer((await loadProceed()).takeReadback(caller, path, options.latch)),
});

const approve = defineCommand({
  name: 'publish approve',
  summary: t('记下创作者的确认', "record the creator's approval"),
  args: [
    {
      name: '<CODE>',
      help: t('创作者从预览上读到的确认码', 'the code that the creator read on the preview'),
    },
  ],
  run: async ({ args: [code = ''], ...caller }) =>
    answer((await loadProceed()).takeApproval(caller, code)),
});

const clear = defineCommand({
  name: 'publish clear',
  summary: t(
    '最后核对一次，把这次尝试写进台账',
    'check once more, and write the attempt to the ledger',
  ),
  args: [FORM],
  run: async ({ args: [path = ''], ...caller }) =>
    answer((await loadProceed()).takeClearance(caller, path)),
});

const latch = defineCommand({
  name: 'publish latch',
  summary: t(
    '输出上保险的 batch，不需要开始发布',
    'print the batch that sets the latch; it needs no run',
  ),
  run: async () => ({ lines: [asciiJson((await loadLatch()).latchRoutes())] }),
});

const unlatch = defineCommand({
  name: 'publish unlatch',
  summary: t(
    '放行后输出一次打开保险的 batch；其他时候输出上保险的 batch',
    'print the batch that lifts the latch, once after clearance; at any other time, one that sets it',
  ),
  async run(caller) {
    const { latchRoutes, UNLATCH } = await loadLatch();
    const report = await (await loadProceed()).takeUnlatch(caller);
    const { lines, exitCode } = publishOutcome(report);
    // The press follows in the same call, so a refusal must make that press harmless.
    const batch = report.ok ? UNLATCH : latchRoutes();
    return { lines: [asciiJson(batch)], warnings: report.ok ? [] : lines, exitCode };
  },
});

const confirm = defineCommand({
  name: 'publish confirm',
  summary: t(
    '凭证据判定结果；手动发布时记下创作者已发出',
    'judge the outcome by its evidence; by hand, record that the creator has posted',
  ),
  options: {
    result: option.text(
      'READING',
      t('按下发布后页面的读数', 'a reading of the page after the press'),
    ),
    reply: option.text('READING', t('网站对发布请求的应答', "the site's reply to the press")),
    notes: option.text('READING', NOTES_HELP),
    edit: option.text('READING', t('笔记编辑页的读数', "a reading of the note's edit page")),
    run: option.text('ID', t('更早的一次发布', 'an earlier run (default: the latest)')),
    at: option.time(t('手动发出的时间（默认现在）', 'when it was posted by hand (default: now)')),
  },
  run: async ({ options, ...caller }) =>
    answer((await loadFinish()).takeConfirmation(caller, options)),
});

const status = defineCommand({
  name: 'publish status',
  summary: t('这次发布到了哪一步，下一步做什么', 'say where the run stands, and what comes next'),
  run: async (caller) => answer((await loadFinish()).takeStatus(caller)),
});

const abort = defineCommand({
  name: 'publish abort',
  summary: t(
    '放弃这次发布；已放行的尝试仍然算数',
    'give the run up; an attempt that was cleared still counts',
  ),
  run: async (caller) => answer((await loadFinish()).takeAbort(caller)),
});

export const commands = [
  begin,
  notes,
  readback,
  approve,
  clear,
  latch,
  unlatch,
  confirm,
  status,
  abort,
];
