import { resolve } from 'node:path';
import { t } from '../../system/message.ts';
import { defineCommand } from '../frame/command.ts';
import * as option from '../frame/options.ts';

const drawing = {
  out: option.text(
    'PNG',
    t(
      '清晰大图写到哪里（默认 data/xhs_login_qr.png）',
      'where the clean picture goes (default: data/xhs_login_qr.png)',
    ),
  ),
  invert: option.flag(
    t('反色，适合浅色背景的聊天窗口', 'swap dark and light, for a chat with a light theme'),
  ),
  ascii: option.flag(
    t('用字符画出二维码（默认如此）', 'draw the code in characters (the default)'),
  ),
};

export const commands = [
  defineCommand({
    name: 'qr show',
    summary: t('读出登录二维码并画出来', 'read the login QR code and draw it'),
    options: {
      in: option.required(
        option.text(
          'FILE',
          t(
            '截图、data URL 或登录页的读数；- 表示标准输入',
            'a screenshot, a data URL or a login reading; - is standard input',
          ),
        ),
      ),
      ...drawing,
    },
    async run({ options: { in: input, out, invert }, json, now }) {
      const { readLoginCode } = await import('../../login/qr-code.ts');
      const { presentCode } = await import('../../media/qr/present.ts');
      const { qrOutcome } = await import('../views/qr.ts');
      const { texts, isSecond } = await readLoginCode(input, now);
      const origin = { source_png: input === '-' ? input : resolve(input), second_code: isSecond };
      return qrOutcome(presentCode(texts, { input, out }), { json, invert, origin });
    },
  }),
  defineCommand({
    name: 'qr show-text',
    summary: t('把一段文字画成二维码', 'draw a text as a QR code'),
    options: {
      text: option.required(option.text('TEXT', t('二维码的文字', "the code's text"))),
      ...drawing,
    },
    async run({ options: { text, out, invert }, json }) {
      const { presentCode } = await import('../../media/qr/present.ts');
      const { qrOutcome } = await import('../views/qr.ts');
      return qrOutcome(presentCode([text], { out }), { json, invert });
    },
  }),
];
