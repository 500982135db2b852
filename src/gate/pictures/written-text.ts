import { readPictureText, recallPictureText } from '../../media/ocr/picture-text.ts';
import { extraInstallLine, hasExtra } from '../../system/extras.ts';
import { concat, type Message, t } from '../../system/message.ts';
import { terminalProgress } from '../../system/progress.ts';
import { readBytes } from '../../system/read-file.ts';
import type { Shown } from './shown.ts';

export interface WrittenText {
  texts: { field: string; text: string }[];
  /** The pictures that were not read, why, and what to do. */
  unread?: { pictures: Shown[]; cause: Message; fix: Message };
}

function whyUnread(pictures: Shown[]): WrittenText['unread'] {
  if (pictures.length === 0) return undefined;
  const line = extraInstallLine('ocr');
  if (!hasExtra('ocr')) {
    const cause = t(
      '图片里的文字没有检查：未安装 OCR。',
      'Text in pictures was not read: no OCR. ',
    );
    return { pictures, cause, fix: concat(t('安装：', 'To add it: '), line) };
  }
  const names = pictures.map(({ given }) => given).join(', ');
  const cause = t(`OCR 没能读取 ${names}。`, `OCR failed on ${names}. `);
  return {
    pictures,
    cause,
    fix: concat(t('请重试，或重新安装：', 'Try again, or reinstall it: '), line),
  };
}

/** Reads what is written in each picture, from the cache or else by OCR. */
export async function writtenText(shown: Shown[]): Promise<WrittenText> {
  const pictures = shown.filter(({ facts }) => facts.kind === 'image');
  const canRead = pictures.length > 0 && hasExtra('ocr');
  const texts: WrittenText['texts'] = [];
  const unread: Shown[] = [];
  const progress = terminalProgress();
  for (const [index, picture] of pictures.entries()) {
    const { field, path, facts } = picture;
    if (facts.kind !== 'image') continue;
    let text = recallPictureText(facts.sha256);
    if (text === undefined && canRead) {
      progress.show(`OCR ${index + 1}/${pictures.length} …`);
      text = await readPictureText(readBytes(path, facts.bytes));
    }
    if (text === undefined) unread.push(picture);
    else if (text !== '') texts.push({ field, text });
  }
  progress.clear();
  return { texts, unread: whyUnread(unread) };
}
