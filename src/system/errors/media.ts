import { t } from '../message.ts';
import { defineErrors, EXIT } from './error.ts';

const SWITCH_TO_QR = t(
  '登录框默认是短信登录：先切换到扫码登录，再读取或截图。',
  'The login card opens on SMS login: switch it to the QR view, then read or shoot it again.',
);

export const mediaErrors = defineErrors({
  QR_NOT_FOUND: (path: string) => ({
    message: t(`${path} 里没有能识别的二维码。`, `No readable QR code in ${path}.`),
    hint: t(
      '如果登录框还是短信登录，先切换到扫码登录；如果二维码已在画面里，请用 2 倍缩放重新截图。',
      'If the card still shows SMS login, switch to the QR view. If the code is in view, shoot again at a scale of 2.',
    ),
  }),
  QR_NO_PICTURE: (path: string) => ({
    message: t(
      `${path} 既不是图片，也不含图片的 data URL。`,
      `${path} is no picture, and holds no picture's data URL.`,
    ),
    hint: t(
      '请给出 PNG、JPEG 或 WebP 截图，或二维码图片的 src（data:image/…）。',
      "Give a PNG, JPEG or WebP screenshot, or the code image's src (data:image/…).",
    ),
  }),
  QR_NOT_SHOWN: () => ({
    message: t('页面上还没有显示二维码。', 'The page shows no QR code yet.'),
    hint: SWITCH_TO_QR,
  }),
  QR_DRIVER_FAILED: (path: string) => ({
    message: t(
      `${path} 里没有二维码：浏览器驱动没有找到那张图。`,
      `${path} holds no QR code: the driver did not find the picture.`,
    ),
    hint: SWITCH_TO_QR,
  }),
  QR_EXPIRED: () => ({
    message: t('页面显示这个二维码已过期。', 'The page says that this code has expired.'),
    hint: t(
      '在登录框里刷新二维码，重新读取页面，再运行 qr show。',
      'Refresh the code on the login card, read the page again, then run qr show.',
    ),
    exitCode: EXIT.refused,
  }),
  QR_TEXT_UNFIT: (maxBytes: number) => ({
    message: t(
      `二维码只能容纳 1 到 ${maxBytes} 字节的文字。`,
      `A QR code holds from 1 to ${maxBytes} bytes of text.`,
    ),
    hint: t(
      '请给出二维码的文字，并加上引号；图片的 data URL 请用 qr show --in。',
      "Give the code's text, in quotes. For a picture's data URL, use qr show --in.",
    ),
  }),
  NOT_A_PICTURE: (path: string) => ({
    message: t(`${path} 是视频，不是图片。`, `${path} is a video, not a picture.`),
    hint: t('请给出 JPEG、PNG 或 WebP 图片。', 'Give a JPEG, PNG or WebP picture.'),
  }),
  OUTPUT_IS_INPUT: (path: string) => ({
    message: t(
      `${path} 就是输入文件，不会覆盖它。`,
      `${path} is an input file, and is never overwritten.`,
    ),
    hint: t('请给 --out 换一个文件名或文件夹。', 'Give --out another name or folder.'),
  }),
  FIT_NEEDS_FOLDER: (path: string) => ({
    message: t(
      `多张图片不能写进同一个文件 ${path}。`,
      `Several pictures cannot go into the one file ${path}.`,
    ),
    hint: t('请给 --out 一个文件夹。', 'Give --out a folder.'),
  }),
  FIT_OUTPUT_FORMAT: (path: string) => ({
    message: t(`不能写出 ${path} 这种格式。`, `Cannot write the format of ${path}.`),
    hint: t(
      '请给 --out 一个 .jpg 或 .png 文件，或一个文件夹。',
      'Give --out a .jpg or .png file, or a folder.',
    ),
  }),
  FIT_TOO_MANY: (most: number) => ({
    message: t(`一次最多处理 ${most} 张图片。`, `At most ${most} pictures can be fitted at once.`),
    hint: t('请分几次处理。', 'Fit them in several goes.'),
  }),
  FIT_LABELS_TOO_LARGE: (path: string) => ({
    message: t(
      `${path} 的来源信息太长，JPEG 放不下，而它不能丢。`,
      `The origin metadata of ${path} is too long for a JPEG, and must not be lost.`,
    ),
    hint: t('请给 --out 一个 .png 文件，或一个文件夹。', 'Give --out a .png file, or a folder.'),
  }),
  FIT_LABELS_UNREADABLE: (path: string) => ({
    message: t(
      `${path} 的元数据已损坏、过大或格式特殊，无法保证保留其中的 AI 标识。`,
      `The metadata of ${path} is broken, too large or of an unusual kind, so an AI label in it could be lost.`,
    ),
    hint: t(
      '请从生成它的软件里重新导出，或直接在那里裁成 3:4。',
      'Export it again from the program that made it, or make it 3:4 there.',
    ),
  }),
});
