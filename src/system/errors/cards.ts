import { extraInstallLine } from '../extras.ts';
import { type Message, t } from '../message.ts';
import { skillPath } from '../paths.ts';
import { defineErrors } from './error.ts';

const COVER_PARTS: Record<'title' | 'subtitle' | 'author', Message> = {
  title: t('标题', 'title'),
  subtitle: t('副标题', 'subtitle'),
  author: t('署名', 'author'),
};

export const cardErrors = defineErrors({
  RENDERER_MISSING: () => ({
    message: t(
      '画图用的 @takumi-rs/core 没有安装。',
      '@takumi-rs/core, which draws, is not installed.',
    ),
    hint: t(`请在 ${skillPath()} 里运行 npm i`, `In ${skillPath()}, run: npm i`),
  }),
  CHINESE_FONT_MISSING: () => ({
    message: t('这台电脑上没有找到中文字体。', 'No Chinese font was found on this machine.'),
    hint: t(`请运行 ${extraInstallLine('fonts')}`, `Run: ${extraInstallLine('fonts')}`),
  }),
  FONT_UNUSABLE: (path: string) => ({
    message: t(`${path} 不是含简体中文的字体。`, `${path} is not a font with Simplified Chinese.`),
    hint: t(
      '请换一个 TTF、OTF 或 TTC 文件，或去掉 --font。',
      'Give another TTF, OTF or TTC file, or leave --font out.',
    ),
  }),
  THEME_UNREADABLE: (path: string, text: string, sheet: string) => ({
    message: t(
      `主题 ${path} 的文字（${text}）在底色（${sheet}）上看不清。`,
      `In the theme ${path}, text in ${text} cannot be read on ${sheet}.`,
    ),
    hint: t('请加大两种颜色的明暗差。', 'Make one of the two much lighter than the other.'),
  }),
  CARD_TITLE_MISSING: (path: string) => ({
    message: t(`${path} 没有标题，做不了封面。`, `${path} has no title for the cover.`),
    hint: t(
      '请在开头的设置区写 title:，或把第一行写成“# 标题”。',
      'Give "title:" in the front matter, or start the file with "# Title".',
    ),
  }),
  CARD_LINE_TOO_LONG: (part: keyof typeof COVER_PARTS, most: number) => ({
    message: t(
      `${COVER_PARTS[part].zh}超过 ${most} 个字，卡片上放不下。`,
      `The ${COVER_PARTS[part].en} is over ${most} characters, too long for a card.`,
    ),
    hint: t('请改短一些。', 'Shorten it.'),
  }),
  COVER_OVERFULL: () => ({
    message: t('标题的行数太多，封面上放不下。', 'The title has too many lines for the cover.'),
    hint: t('请改短一些。', 'Shorten it.'),
  }),
  TOO_MANY_CARDS: (most: number) => ({
    message: t(
      `文字太多，超过了一次最多 ${most} 张卡片的上限。`,
      `The text is over the limit of ${most} cards at a time.`,
    ),
    hint: t('请拆成几个文件，每篇笔记一个。', 'Split it into several files, one for each note.'),
  }),
  CARD_NAME_TAKEN: (path: string) => ({
    message: t(
      `${path} 不是 cards 画的，或之后被改过，所以不会被覆盖。`,
      `${path} was not drawn by cards, or was changed since, so it is not replaced.`,
    ),
    hint: t(
      '请把它移走，或用 --out 另选一个文件夹。',
      'Move it away, or choose another folder with --out.',
    ),
  }),
});
