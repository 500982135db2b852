import { concat, t } from '../../system/message.ts';
import type { FormCheck } from '../form/check.ts';
import { fitCommand } from '../form/file-fault.ts';

/** In floating point, 0.77 - 0.75 is a little more than 0.02. */
const ROUNDING = 1e-9;

export const mediaDimOk: FormCheck = {
  id: 'media_dim_ok',
  skip: ({ note, policy }) =>
    note.media.length > policy.media.max_images
      ? t('文件太多，没有逐个打开。', 'There are too many files, so none was opened.')
      : undefined,
  run({ files, policy }) {
    const {
      ratio_target: target,
      ratio_tolerance: tolerance,
      preferred_sizes: sizes,
    } = policy.media;
    // A cover takes the shape of its video.
    const media = files.filter(({ field }) => field !== 'post.cover');
    const pictures = media.flatMap(({ field, given, facts }) =>
      facts.kind === 'image' ? { field, given, ...facts, ratio: facts.width / facts.height } : [],
    );
    const unopened = media.filter(({ facts }) => 'problem' in facts);
    const misshapen = pictures.filter(
      ({ ratio }) => Math.abs(ratio - target) > tolerance + ROUNDING,
    );
    const preferred = pictures.filter(({ width, height }) =>
      sizes.some((size) => size.width === width && size.height === height),
    );
    const details = [
      ...pictures.map(({ given, width, height, ratio, format }) => {
        return { path: given, ok: true, width, height, ratio, format };
      }),
      ...unopened.map(({ given }) => ({ path: given, ok: false })),
    ];
    const shape = target === 0.75 ? '3:4' : `${target}:1`;
    const best = sizes[0] ? `${shape} (${sizes[0].width}×${sizes[0].height})` : shape;
    return {
      value: {
        checked_images: details.length,
        passed: pictures.length,
        parse_failed: unopened.length,
        ratio_bad: misshapen.length,
        preferred_size_matched: preferred.length,
        details: details.slice(0, policy.media.max_detail_items),
      },
      problems: misshapen.map(({ field, given, width, height }) => ({
        field,
        quote: given,
        message: t(
          `图片是 ${width}×${height}，应为 ${best}。`,
          `The picture is ${width}×${height}, and must be ${best}.`,
        ),
        fix: concat(t('裁剪或补边：', 'Crop or pad it: '), fitCommand(given)),
      })),
      failsToo: unopened.length > 0,
    };
  },
};
