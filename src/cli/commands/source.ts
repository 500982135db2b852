import { t } from '../../system/message.ts';
import { defineCommand } from '../frame/command.ts';
import { PAGE_ACCESS_OPTIONS } from '../page-access-options.ts';

export const commands = [
  defineCommand({
    name: 'source check',
    summary: t(
      '核对来源是否真的说了笔记所写的内容',
      'check that the source says what the note claims',
    ),
    args: [{ name: '<NOTE>', help: t('JSON 或 Markdown 笔记', 'a JSON or Markdown note') }],
    options: PAGE_ACCESS_OPTIONS,
    async run({ args: [path = ''], options: { page, allowLocal }, now }) {
      const { loadNote } = await import('../../note/load.ts');
      const { checkSource } = await import('../../gate/source/check-source.ts');
      const { sourceOutcome } = await import('../views/source.ts');
      return sourceOutcome(
        await checkSource(await loadNote(path), { savedPage: page, allowLocal }, now),
      );
    },
  }),
];
