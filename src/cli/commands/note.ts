import { t } from '../../system/message.ts';
import { defineCommand } from '../frame/command.ts';
import * as option from '../frame/options.ts';

export const commands = [
  defineCommand({
    name: 'note new',
    summary: t('从模板新建一篇 Markdown 笔记', 'start a Markdown note from a template'),
    options: {
      template: option.required(
        option.text(
          'T',
          t(
            'first-hand、news、how-to、video，或规则包里的模板、.md 文件',
            "first-hand, news, how-to, video, a pack's template or a .md file",
          ),
        ),
      ),
      set: option.repeated(
        option.text(
          'FIELD=VALUE',
          t('填一项；列表的每个值写一次', 'fill a field; repeat it for each value of a list'),
        ),
      ),
      values: option.text(
        'FILE',
        t('各项的值：JSON，或每行一个“名字: 值”', 'the values, as JSON or lines of "field: value"'),
      ),
      out: option.text(
        'FILE',
        t(
          '写到哪里（默认 data/note.md），从不覆盖',
          'where to write (default: data/note.md); never overwritten',
        ),
      ),
    },
    async run({ options, lang }) {
      const { newNote } = await import('../../draft/templates/new-note.ts');
      const { newNoteOutcome } = await import('../views/note.ts');
      return newNoteOutcome(newNote(options, lang));
    },
  }),
  defineCommand({
    name: 'note templates',
    summary: t('列出模板和它们要填的项', 'list the templates and their fields'),
    async run() {
      const { listTemplates } = await import('../../draft/templates/new-note.ts');
      const { templatesOutcome } = await import('../views/note.ts');
      return templatesOutcome(listTemplates());
    },
  }),
];
