import { existsSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { parseMarkdownNote } from '../../note/markdown/parse.ts';
import { draftErrors } from '../../system/errors/drafting.ts';
import { systemCode } from '../../system/errors/error.ts';
import type { Lang } from '../../system/message.ts';
import { dataPath } from '../../system/paths.ts';
import { ensureFolder, PRIVATE_FILE, writeFailure } from '../../system/write-file.ts';
import { catalogue, findInCatalogue } from '../catalogue.ts';
import { fillTemplate, readTemplate, type Template, type TemplateField } from './template.ts';
import { gatherValues } from './values.ts';

export interface NoteRequest {
  template: string;
  /** Each is `field=value`. */
  set: string[];
  values?: string;
  out?: string;
}

export interface NewNote {
  file: string;
  template: string;
  unfilled: TemplateField[];
}

export type ListedTemplate = { name: string } & Pick<Template, 'description' | 'fields'>;

function freeName(): string {
  let path = dataPath('note.md');
  for (let number = 2; existsSync(path); number++) path = dataPath(`note-${number}.md`);
  return path;
}

function createFile(path: string, text: string): void {
  ensureFolder(dirname(path));
  try {
    writeFileSync(path, text, { flag: 'wx', mode: PRIVATE_FILE });
  } catch (error) {
    throw systemCode(error) === 'EEXIST'
      ? draftErrors.NOTE_EXISTS(path)
      : writeFailure(path, error);
  }
}

export function newNote(request: NoteRequest, lang: Lang): NewNote {
  const { name, path } = findInCatalogue('templates', request.template);
  const template = readTemplate(path);
  const known = template.fields.map((field) => field.name);
  const values = gatherValues(known, request.set, request.values);
  const text = fillTemplate(template, values, lang);
  const file = request.out ? resolve(request.out) : freeName();
  // A value of the wrong kind is refused now, while no file stands in the way of a second try.
  parseMarkdownNote(text, name);
  createFile(file, text);
  return {
    file,
    template: name,
    unfilled: template.fields.filter((field) => !values.has(field.name)),
  };
}

export function listTemplates(): ListedTemplate[] {
  return catalogue('templates').map(({ name, path }) => {
    const { description, fields } = readTemplate(path);
    return { name, description, fields };
  });
}
