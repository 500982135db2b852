import type { ListedTemplate, NewNote } from '../../draft/templates/new-note.ts';
import { concat, t } from '../../system/message.ts';
import { quoteForShell } from '../../system/shell.ts';
import type { Outcome } from '../frame/command.ts';
import { nextStep } from '../frame/print.ts';

export function newNoteOutcome(note: NewNote): Outcome {
  const check = `xhs-skill check ${quoteForShell(note.file)}`;
  const next = note.unfilled.some((field) => !field.optional)
    ? t(
        `请创作者回答上面的问题，填进文件，再运行 ${check}`,
        `put the creator's own answers into the file, then run: ${check}`,
      )
    : check;
  return {
    json: { task: 'xhs_note_new', ok: true, ...note, next },
    lines: [
      t(`✓ 已写入 ${note.file}`, `✓ Wrote ${note.file}`),
      ...(note.unfilled.length > 0 ? [t('还没填：', 'Still open:')] : []),
      ...note.unfilled.map(({ name, prompt = '' }) => concat(`  ${name.padEnd(13)} `, prompt)),
      nextStep(next),
    ],
  };
}

export function templatesOutcome(templates: ListedTemplate[]): Outcome {
  return {
    json: { task: 'xhs_note_templates', ok: true, templates },
    lines: [
      ...templates.flatMap(({ name, description = '', fields }) => [
        concat(`${name.padEnd(11)} `, description),
        `${' '.repeat(12)}${fields.map((field) => field.name).join(', ')}`,
      ]),
      nextStep('xhs-skill note new --template first-hand'),
    ],
  };
}
