import { t } from '../../system/message.ts';
import type { FormCheck, FormContext, Problem } from '../form/check.ts';
import { fileProblems } from '../form/file-fault.ts';
import type { Shown } from '../pictures/shown.ts';
import { clip } from '../quote.ts';

const squeezed = (text: string) => text.toLowerCase().replace(/[\s_-]/g, '');

/** By its own name alone: a photo is no screenshot for lying in a folder called screenshots. */
function isScreenshot(given: string, keywords: string[]): boolean {
  const name = squeezed(given.split(/[/\\]/).at(-1) ?? '');
  return keywords.map(squeezed).some((keyword) => keyword !== '' && name.includes(keyword));
}

function faultOfSet({ note, policy, files }: FormContext, screenshotOnly: boolean) {
  const { min_count: fewest, max_images: most } = policy.media;
  const count = note.media.length;
  const hasVideo = files.some(
    ({ field, facts }) => field !== 'post.cover' && facts.kind === 'video',
  );
  if (count < fewest) {
    return {
      message: t(
        `有 ${count} 个图片或视频，至少要 ${fewest} 个。`,
        `There are ${count} media files, and at least ${fewest} must be given.`,
      ),
      fix: t(
        '在 media 里列出照片，或用 xhs-skill cards 做几张文字卡片。',
        'List photos under media, or make text cards with xhs-skill cards.',
      ),
    };
  }
  if (count > most) {
    return {
      message: t(
        `有 ${count} 个文件，上限是 ${most} 张图片。`,
        `There are ${count} files, and the site takes ${most} pictures.`,
      ),
      fix: t(`去掉 ${count - most} 个。`, `Remove ${count - most}.`),
    };
  }
  if (hasVideo && count > 1) {
    return {
      message: t(
        '一篇笔记要么是图片，要么是一个视频。',
        'A note has either pictures or one video.',
      ),
      fix: t(
        '只留一个视频（封面写在 cover），或只留图片。',
        'Keep one video (its picture goes in cover), or only the pictures.',
      ),
    };
  }
  if (!screenshotOnly) return undefined;
  return {
    message: t('配图全是截图。', 'Every picture is a screenshot.'),
    fix: t('至少加一张照片或文字卡片。', 'Add at least one photo or text card.'),
  };
}

function repeatedPictures(files: Shown[]): Problem[] {
  const contents = files.map(({ facts }) => (facts.kind === 'image' ? facts.sha256 : undefined));
  return files
    .filter((_, index) => contents[index] && contents.indexOf(contents[index]) < index)
    .map(({ field, given }) => ({
      field,
      quote: given,
      severity: 'warning',
      message: t('这张图和前面的一张完全相同。', 'This picture is the same as an earlier one.'),
      fix: t('如果不是有意的，请去掉一张。', 'Remove one, unless that is meant.'),
    }));
}

export const mediaOk: FormCheck = {
  id: 'media_ok',
  run(context) {
    const { media: limits } = context.policy;
    const names = context.note.media.map(({ given }) => given);
    const files = context.files.filter(({ field }) => field !== 'post.cover');
    const screenshotOnly =
      names.length > 0 && names.every((name) => isScreenshot(name, limits.screenshot_keywords));
    const fault = faultOfSet(context, screenshotOnly);
    return {
      value: {
        count: names.length,
        min_count: limits.min_count,
        max_count: limits.max_images,
        screenshot_only: screenshotOnly,
        media: names,
      },
      problems: [
        ...(fault ? [{ field: 'post.media', quote: clip(names.join(' '), 60), ...fault }] : []),
        ...files.flatMap((file) => fileProblems(file, limits)),
        ...repeatedPictures(files),
      ],
    };
  },
};
