// What keeps one file from being uploaded.
import { extname } from 'node:path';
import type { VerifyPolicy } from '#schemas/verify-policy';
import { explainTrouble } from '../../media/facts/explain.ts';
import type { ImageFacts, VideoFacts } from '../../media/facts/facts.ts';
import { destinationOf } from '../../media/qr/destination.ts';
import { concat, t } from '../../system/message.ts';
import { quoteForShell } from '../../system/shell.ts';
import type { Shown } from '../pictures/shown.ts';
import type { Problem } from './check.ts';

type Fault = Pick<Problem, 'message' | 'fix' | 'severity'>;

const IMAGE_FORMATS = ['jpeg', 'png', 'webp'];
const ENDINGS = {
  image: /^\.(jpe?g|png|webp)$/i,
  video: /^\.(mp4|mov|flv|f4v|mkv|rm|rmvb|m4v|mpe?g|ts)$/i,
};

export const fitCommand = (given: string) =>
  `xhs-skill media fit ${quoteForShell(given)} --out fitted/`;

function imageFault({ format, animated, qrTexts }: ImageFacts, given: string): Fault | undefined {
  if (qrTexts.some((text) => destinationOf(text) === 'login')) {
    return {
      message: t('这是登录二维码，不是配图。', 'This is a login code, not a picture for a note.'),
      fix: t('把它从笔记里去掉。', 'Take it out of the note.'),
    };
  }
  if (IMAGE_FORMATS.includes(format) && !animated) return undefined;
  const kind = animated ? t('动图', 'an animation') : format.toUpperCase();
  return {
    message: concat(
      t(
        '网页端只收静态的 JPEG、PNG 和 WebP，这是 ',
        'The site takes still JPEG, PNG and WebP. This is ',
      ),
      kind,
      t('。', '.'),
    ),
    fix: concat(t('转换它：', 'Convert it: '), fitCommand(given)),
  };
}

function videoFault({ format, seconds }: VideoFacts, mostMinutes: number): Fault | undefined {
  if (format === 'webm') {
    return {
      message: t('网页端不收 WebM 视频。', 'The site does not take WebM.'),
      fix: t('导出为 MP4（H.264）。', 'Export it as MP4 (H.264).'),
    };
  }
  if (seconds <= mostMinutes * 60) return undefined;
  const minutes = Math.ceil(seconds / 60);
  return {
    message: t(
      `视频长 ${minutes} 分钟，上限是 ${mostMinutes} 分钟。`,
      `The video runs ${minutes} minutes, and the site takes ${mostMinutes}.`,
    ),
    fix: t('剪短一些，或分成几篇。', 'Shorten it, or split it over several notes.'),
  };
}

function endingFault({ kind, format }: ImageFacts | VideoFacts, path: string): Fault | undefined {
  if (ENDINGS[kind].test(extname(path))) return undefined;
  return {
    severity: 'warning',
    message: t(
      '上传框按扩展名挑文件，可能不收这个名字。',
      'The upload box goes by the extension, and may not take this name.',
    ),
    fix: t(`把扩展名改为 .${format}。`, `Rename it to end in .${format}.`),
  };
}

function faultOf({ facts, given, path }: Shown, limits: VerifyPolicy['media']): Fault | undefined {
  if ('problem' in facts) {
    const { message, hint } = explainTrouble(facts, given);
    return { message, fix: hint };
  }
  const ofContent =
    facts.kind === 'image' ? imageFault(facts, given) : videoFault(facts, limits.max_video_minutes);
  return ofContent ?? endingFault(facts, path);
}

export function fileProblems(file: Shown, limits: VerifyPolicy['media']): Problem[] {
  const fault = faultOf(file, limits);
  return fault ? [{ field: file.field, quote: file.given, ...fault }] : [];
}
