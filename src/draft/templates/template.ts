import { parseMarkdownNote } from '../../note/markdown/parse.ts';
import { sectionsOf } from '../../note/markdown/document.ts';
import { linesOf } from '../../note/markdown/excerpt.ts';
import { KB } from '../../system/bytes.ts';
import { draftErrors } from '../../system/errors/drafting.ts';
import { fileErrors } from '../../system/errors/files.ts';
import { type Lang, type Message, t } from '../../system/message.ts';
import { positionAt } from '../../system/position.ts';
import { readText } from '../../system/read-file.ts';
import {
  FIELD,
  fillBodyLine,
  fillSetting,
  holdsField,
  isFillableSetting,
  type Values,
} from './fill.ts';

export interface TemplateField {
  name: string;
  optional: boolean;
  /** The question to put to the creator. */
  prompt?: Message;
}

export interface Template {
  description?: Message;
  fields: TemplateField[];
  /** The lines of the front matter, without the description and the prompts. */
  settings: string[];
  body: string[];
}

const PROMPT = /^# *([^\s:：]+)[:：] *(.+)$/;

/** `中文 | English`, or one text for both. */
function inBothLanguages(words: string): Message {
  const [zh = '', en = zh] = words.split(' | ').map((part) => part.trim());
  return t(zh, en);
}

function fieldsIn(lines: string[]): Map<string, TemplateField> {
  const fields = new Map<string, TemplateField>();
  for (const [, name = '', mark] of lines.join('\n').matchAll(FIELD)) {
    fields.set(name, { name, optional: mark === '?' && fields.get(name)?.optional !== false });
  }
  return fields;
}

/** The prompt of each field that is still open stays in the note, as a comment. */
export function fillTemplate(template: Template, values: Values, lang: Lang): string {
  const prompts = template.fields.flatMap(({ name, prompt }) =>
    prompt && !values.has(name) ? `# ${name}: ${prompt[lang]}` : [],
  );
  const settings = template.settings.map((line) => fillSetting(line, values)).filter(Boolean);
  const body = template.body.map((line) => fillBodyLine(line, values));
  return ['---', ...prompts, ...settings, '---', ...body].join('\n');
}

/** Throws on a file from which no readable note would come. */
export function readTemplate(path: string): Template {
  const text = readText(path, 64 * KB);
  if (text.trim() === '') throw fileErrors.FILE_EMPTY(path);
  const { frontMatter, body } = sectionsOf(text, path);
  const written = frontMatter ? linesOf(frontMatter) : [];
  const isComment = (line: string) => line.trim().startsWith('#');
  const misplaced = written.find(
    ({ text: line }) => holdsField(line) && !isComment(line) && !isFillableSetting(line),
  );
  if (misplaced) {
    throw draftErrors.TEMPLATE_FIELD_MISPLACED(path, positionAt(text, misplaced.offset).line);
  }

  const lines = written.map((line) => line.text);
  const fields = fieldsIn([...lines.filter((line) => !isComment(line)), body.text]);
  const template: Template = {
    fields: [...fields.values()],
    settings: [],
    body: body.text.split('\n'),
  };
  for (const [at, line] of lines.entries()) {
    const [, name = '', prompt = ''] = PROMPT.exec(line) ?? [];
    const field = fields.get(name);
    if (field) field.prompt = inBothLanguages(prompt);
    else if (at === 0 && isComment(line)) template.description = inBothLanguages(line.slice(1));
    else template.settings.push(line);
  }
  // Filled in place, so that an error names the template's own line.
  parseMarkdownNote(
    text.replace(FIELD, (field, _name, mark) => (mark ? '' : field)),
    path,
  );
  return template;
}
