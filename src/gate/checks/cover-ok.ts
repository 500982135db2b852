import { t } from '../../system/message.ts';
import type { FormCheck, FormContext, Problem } from '../form/check.ts';
import { fileProblems } from '../form/file-fault.ts';

function problemsOf({ files, policy }: FormContext): Problem[] {
  const cover = files.find(({ field }) => field === 'post.cover');
  if (!cover) return [];
  const place = { field: cover.field, quote: cover.given };
  if (files.every((file) => file === cover || file.facts.kind === 'image')) {
    const message = t('只有视频笔记才能另设封面。', 'Only a video note has a cover of its own.');
    const fix = t(
      '删掉 cover，把这张图放在 media 的第一位。',
      'Remove cover, and put this picture first in media.',
    );
    return [{ ...place, message, fix }];
  }
  if (cover.facts.kind === 'video') {
    const message = t('封面要用图片，这是视频。', 'A cover is a picture, and this is a video.');
    return [{ ...place, message, fix: t('换成一张图片。', 'Use a picture.') }];
  }
  return fileProblems(cover, policy.media);
}

export const coverOk: FormCheck = {
  id: 'cover_ok',
  run: (context) => ({ value: context.note.cover?.given ?? null, problems: problemsOf(context) }),
};
