import { usageErrors } from '../../system/errors/usage.ts';
import { t } from '../../system/message.ts';
import { defineCommand } from '../frame/command.ts';
import * as option from '../frame/options.ts';

const colour: option.OptionSpec<string> = {
  placeholder: 'COLOUR',
  help: t(
    '留边的颜色：white（默认）、black 或 f5efe6 这样的色值',
    'the padding: white (default), black, or a value such as f5efe6',
  ),
  parse(given, flag) {
    const value = (given.at(-1) ?? 'white').trim().toLowerCase();
    if (value === 'white' || value === 'black') return value;
    if (/^#?([\da-f]{3}){1,2}$/.test(value)) return value.replace(/^#?/, '#');
    throw usageErrors.BAD_VALUE(
      flag,
      value,
      t(' white、black 或 f5efe6 这样的色值', 'white, black, or a value such as f5efe6'),
    );
  },
};

export const commands = [
  defineCommand({
    name: 'media fit',
    summary: t(
      '把图片做成 1242×1660，去掉位置，保留 AI 标识',
      'make pictures 1242×1660, without GPS and with their AI labels',
    ),
    args: [{ name: '<FILE...>', help: t('图片，不会被改动', 'pictures; they are never changed') }],
    options: {
      out: option.required(
        option.text(
          'F',
          t(
            '一个文件夹，或单张图片的 .jpg、.png 文件',
            'a folder, or a .jpg or .png file for one picture',
          ),
        ),
      ),
      how: option.withDefault(
        option.choice(
          ['auto', 'crop', 'pad'],
          t(
            '智能裁剪还是留边（默认 auto：照片裁剪，其余留边）',
            'smart crop or padding (default auto: photos are cropped, the rest padded)',
          ),
        ),
        'auto',
      ),
      background: colour,
    },
    async run({ args, options: { out, ...settings } }) {
      const { fitFiles } = await import('../../media/fit/fit-files.ts');
      const { fitOutcome } = await import('../views/media-fit.ts');
      return fitOutcome(await fitFiles(args, out, settings));
    },
  }),
];
