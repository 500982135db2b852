import { destinationOf } from '../../media/qr/destination.ts';
import { t } from '../../system/message.ts';
import type { Finding } from '../finding.ts';
import type { Shown } from './shown.ts';

const LONGEST_SHOWN = 60;

function loginCode({ field, given }: Shown): Finding {
  return {
    id: 'picture_login_code',
    severity: 'high',
    hard_block: true,
    field,
    quote: given,
    // The code's text is a credential, so it is not repeated.
    message: t('这张图里有小红书的登录二维码。', 'This picture holds a Xiaohongshu login code.'),
    fix: t(
      '把它从笔记里去掉，换成真正的配图。',
      'Take it out of the note, and use a real picture.',
    ),
  };
}

function otherCode({ field, given }: Shown, text: string): Finding {
  const shown = JSON.stringify(text.slice(0, LONGEST_SHOWN));
  return {
    id: 'picture_qr_code',
    severity: 'high',
    field,
    quote: given,
    message: t(
      `这张图里有二维码（内容：${shown}），平台会视为站外导流。`,
      `This picture holds a QR code (it reads ${shown}), which the platform treats as diversion.`,
    ),
    fix: t('裁掉二维码，或换一张图。', 'Crop the code out, or use another picture.'),
  };
}

/** One finding a picture, however many codes it holds. */
export function qrCodeFindings(shown: Shown): Finding[] {
  const texts = shown.facts.kind === 'image' ? shown.facts.qrTexts : [];
  if (texts.some((text) => destinationOf(text) === 'login')) return [loginCode(shown)];
  return texts.slice(0, 1).map((text) => otherCode(shown, text));
}
