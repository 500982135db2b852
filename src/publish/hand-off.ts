// The folder from which a creator posts by hand: numbered pictures, text to copy and a checklist.
import { chmodSync, constants, copyFileSync, existsSync } from 'node:fs';
import { extname, join } from 'node:path';
import type { FrozenFile, FrozenNote } from '#schemas/frozen-note';
import { onAccount } from '../account/on-account.ts';
import { builtInMap } from '../site/map.ts';
import { concat, localize, type Message, t } from '../system/message.ts';
import { ensureFolder, PRIVATE_FILE, writeFailure, writeFile } from '../system/write-file.ts';
import { picturesOf, previewContent, type Subject } from './preview/content.ts';
import { previewPage } from './preview/page.ts';
import { declarationOf, describeTime } from './settings.ts';

/** Written last, so that a folder which has it is whole. */
const CHECKLIST = 'checklist.txt';

function fileNames({ media, cover }: FrozenNote): Map<FrozenFile, string> {
  const named = (file: FrozenFile, stem: string) =>
    [file, stem + extname(file.path).toLowerCase()] as const;
  const numbered = media.map((file, index) => named(file, String(index + 1).padStart(2, '0')));
  return new Map(cover ? [...numbered, named(cover, 'cover')] : numbered);
}

function settingSteps(note: FrozenNote): (Message | undefined)[] {
  const { words } = builtInMap();
  const declared = declarationOf(note);
  const declaration = declared && words.declaration[declared];
  const audience = words.visibility[note.visibility];
  const { collection, location } = note;
  return [
    declaration &&
      t(`内容类型声明选“${declaration}”。`, `Under 内容类型声明, choose ${declaration}.`),
    note.original && t('打开“原创声明”。', 'Turn on 原创声明.'),
    collection && t(`加入合集“${collection}”。`, `Add it to the collection "${collection}".`),
    location && t(`添加地点“${location}”。`, `Add the place "${location}".`),
    t(`可见范围选“${audience}”。`, `Set the visibility to ${audience}.`),
    note.schedule_at !== undefined &&
      concat(
        t('打开“定时发布”，时间设为 ', 'Turn on 定时发布 and set it to '),
        describeTime(note),
        t('。', '.'),
      ),
  ].map((step) => step || undefined);
}

function checklistOf({ account, run, note }: Subject, names: Map<FrozenFile, string>): Message[] {
  const media = note.media.map((file) => names.get(file)).join(', ');
  const cover = note.cover && names.get(note.cover);
  const topics = note.topics.map((name) => `#${name}`).join(' ');
  const steps = [
    run.updates
      ? t(
          `在小红书里打开要修改的笔记（${run.updates}），点“编辑”。`,
          `In Xiaohongshu, open note ${run.updates} and choose 编辑.`,
        )
      : t(
          '在小红书 App 或创作服务平台里新建笔记。',
          'Start a new note in the Xiaohongshu app or the Creator Center.',
        ),
    t(`按顺序添加：${media}。`, `Add, in this order: ${media}.`),
    cover && t(`封面用 ${cover}。`, `Use ${cover} as the cover.`),
    t(
      '粘贴标题（title.txt）和正文（body.txt）。',
      'Paste the title (title.txt) and the body (body.txt).',
    ),
    t(
      `逐个输入话题，并从弹出的列表里点选；粘贴的 # 只是普通文字：${topics}`,
      `Type each topic and pick it from the list that opens, since a pasted # is plain text: ${topics}`,
    ),
    ...settingSteps(note),
    t('等上传完成，点一次“发布”。', 'Wait for the uploads, then press 发布 once.'),
    t(
      '告诉助手已经发出，或运行 xhs-skill publish confirm。不发了就运行 xhs-skill publish abort。',
      'Tell your assistant that it is out, or run xhs-skill publish confirm. If you will not post it: xhs-skill publish abort',
    ),
  ];
  return steps.flatMap((step) => (step ? [onAccount(account, step)] : []));
}

function copy(from: string, to: string): void {
  try {
    copyFileSync(from, to, constants.COPYFILE_FICLONE);
    chmodSync(to, PRIVATE_FILE);
  } catch (error) {
    throw writeFailure(to, error);
  }
}

export function hasHandOff({ hand_off: folder }: FrozenNote): boolean {
  return folder === undefined || existsSync(join(folder, CHECKLIST));
}

export function writeHandOff(subject: Subject): void {
  const { note, lang } = subject;
  const folder = note.hand_off;
  if (folder === undefined) return;
  const names = fileNames(note);
  ensureFolder(folder);
  for (const [file, name] of names) copy(file.path, join(folder, name));

  const checklist = localize(checklistOf(subject, names), lang);
  const pictures = picturesOf(note).map((file) => encodeURIComponent(names.get(file) ?? ''));
  const texts = {
    'title.txt': note.title,
    'body.txt': note.body,
    'topics.txt': note.topics.map((name) => `#${name}\n`).join(''),
    'index.html': previewPage(previewContent(subject), { lang, pictures, checklist }),
    [CHECKLIST]: checklist.map((step, index) => `${index + 1}. ${step}\n`).join(''),
  };
  for (const [name, text] of Object.entries(texts)) {
    writeFile(join(folder, name), text, { durable: false });
  }
}
