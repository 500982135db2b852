// Finds the code's picture in whatever the agent has: a screenshot, a data URL, the driver's
// `get attr` output, or a reading of the login page.
import { formatOf } from '../media/format.ts';
import { pictureInDataUrl } from '../media/qr/data-url.ts';
import { decodeQr } from '../media/qr/decode.ts';
import { MB } from '../system/bytes.ts';
import { decodeText } from '../system/encoding.ts';
import { fileErrors } from '../system/errors/files.ts';
import { mediaErrors } from '../system/errors/media.ts';
import { readBytes } from '../system/read-file.ts';

interface CodePicture {
  picture: Buffer | undefined;
  /** It is the verification code that sometimes follows the first scan. */
  isSecond: boolean;
}

const MAX_INPUT_BYTES = 64 * MB;

async function fromReading(text: string, path: string, now: number): Promise<CodePicture> {
  const { parseDriverOutput } = await import('../site/driver-output.ts');
  const { latestReading } = await import('../site/reading.ts');
  const { values } = latestReading(parseDriverOutput(text, path), path, { reader: 'login', now });
  if (values.expired) throw mediaErrors.QR_EXPIRED();
  // The first code may stay on the page behind the second.
  const dataUrl = values.second_qr ?? values.qr;
  if (dataUrl === null) throw mediaErrors.QR_NOT_SHOWN();
  return { picture: pictureInDataUrl(dataUrl), isSecond: values.second_qr !== null };
}

async function fromText(text: string, path: string, now: number): Promise<CodePicture> {
  if (text.includes('"xhs_reading"')) return fromReading(text, path, now);
  if (text.trim() === '') throw fileErrors.FILE_EMPTY(path);
  const picture = pictureInDataUrl(text);
  const hasDriverFailed = /"success":\s*false|"value":\s*null|^✗/m.test(text);
  if (!picture && hasDriverFailed) throw mediaErrors.QR_DRIVER_FAILED(path);
  return { picture, isSecond: false };
}

/** The text of each code that was found, the login code first. */
export async function readLoginCode(path: string, now: number) {
  const content = readBytes(path, MAX_INPUT_BYTES);
  const text = formatOf(content) ? undefined : decodeText(content);
  const { picture, isSecond } =
    text === undefined ? { picture: content, isSecond: false } : await fromText(text, path, now);
  if (!picture) throw mediaErrors.QR_NO_PICTURE(path);
  return { texts: await decodeQr(picture, path), isSecond };
}
