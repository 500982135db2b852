import { resolve } from 'node:path';
import { isXhsError } from '../../system/errors/error.ts';
import { mediaErrors } from '../../system/errors/media.ts';
import { type Message, t } from '../../system/message.ts';
import { dataPath } from '../../system/paths.ts';
import { writeFile } from '../../system/write-file.ts';
import { isSameFile } from '../same-file.ts';
import { type Destination, destinationOf } from './destination.ts';
import { drawPng } from './draw.ts';

export interface ShownCode {
  text: string;
  destination: Destination;
  /** Absent if the default place could not be written. */
  png?: string;
  warnings: Message[];
}

const WARNINGS = {
  elsewhere: t(
    '这个二维码不指向小红书，不要用它登录。',
    'This code does not lead to Xiaohongshu. Do not scan it to log in.',
  ),
  platform: t(
    '这个二维码指向小红书，但不像登录码（可能是下载 App 的）。请确认登录框已切换到扫码登录。',
    'This code leads to Xiaohongshu but is not a login code; it may be for the app. Check that the card shows the QR view.',
  ),
  severalLogins: t(
    '画面里有不止一个登录码。如果弹出了二次验证，请只截取弹窗。',
    'The picture holds more than one login code. If a second check has popped up, shoot that alone.',
  ),
};

function pngPath(input: string | undefined, asked: string | undefined): string {
  const isInput = (path: string) => input !== undefined && isSameFile(path, input);
  const usual = dataPath('xhs_login_qr.png');
  const path = asked ?? (isInput(usual) ? dataPath('xhs_login_qr.clean.png') : usual);
  if (isInput(path)) throw mediaErrors.OUTPUT_IS_INPUT(path);
  return resolve(path);
}

/** Judges where the first code leads, and writes it as a clean PNG. */
export function presentCode(
  [text, ...others]: [string, ...string[]],
  { input, out }: { input?: string; out?: string },
): ShownCode {
  const destination = destinationOf(text);
  const warnings = destination === 'login' ? [] : [WARNINGS[destination]];
  if (others.some((other) => destinationOf(other) === 'login'))
    warnings.push(WARNINGS.severalLogins);
  const png = pngPath(input, out);
  const picture = drawPng(text);
  try {
    writeFile(png, picture, { durable: false });
    return { text, destination, png, warnings };
  } catch (error) {
    // In a folder that cannot be written, the printed code still serves.
    if (out !== undefined || !isXhsError(error)) throw error;
    return { text, destination, warnings: [...warnings, error.words.message] };
  }
}
