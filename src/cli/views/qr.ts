import { drawBlocks } from '../../media/qr/draw.ts';
import type { ShownCode } from '../../media/qr/present.ts';
import { concat, t } from '../../system/message.ts';
import type { Line, Outcome } from '../frame/command.ts';
import { nextStep } from '../frame/print.ts';
import { wantsColour } from './colour.ts';

interface Showing {
  json: boolean;
  invert: boolean;
  /** Where the code came from, for `qr show`. */
  origin?: { source_png: string; second_code: boolean };
}

/** Pure white on pure black, from the part of the palette that no theme changes. */
const inFixedColours = (line: string) => `\u001B[38;5;231;48;5;16m${line}\u001B[0m`;

function blocks(text: string, invert: boolean): string[] {
  if (wantsColour()) return drawBlocks(text).map(inFixedColours);
  return drawBlocks(text, { invert });
}

function step({ destination }: ShownCode, isSecond: boolean) {
  if (destination !== 'login') {
    return t(
      '要登录，请打开创作服务平台的扫码登录后重试。',
      "To log in, open the Creator Center's QR view and try again.",
    );
  }
  return isSecond
    ? t(
        '这是二次验证的二维码，约一分钟后失效：请马上用小红书 App 再扫一次。',
        'This is the second, verification code, and lasts about a minute: scan it now with the Xiaohongshu app.',
      )
    : t(
        '用小红书 App 扫码，并在手机上确认登录。',
        'Scan it with the Xiaohongshu app, and confirm on the phone.',
      );
}

/** Standard output holds the text and the code alone, since older programs read it by position. */
export function qrOutcome(code: ShownCode, { json, invert, origin }: Showing): Outcome {
  const { text, destination, png = null, warnings } = code;
  const result = { ok: true, qr_text: text, ...origin, qr_png: png, destination, warnings };
  if (json) return { json: result };
  const notes: Line[] = warnings.map((warning) => concat('! ', warning));
  if (png) notes.push(t(`图片：${png}`, `Picture: ${png}`));
  return {
    lines: [text.replace(/\r?\n/g, '\\n'), ...blocks(text, invert)],
    warnings: [...notes, nextStep(step(code, origin?.second_code ?? false))],
  };
}
