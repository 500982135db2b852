import { extraInstallLine } from '../extras.ts';
import { t } from '../message.ts';
import { skillPath } from '../paths.ts';
import { defineErrors } from './error.ts';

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
});
