import { formatBytes } from '../../system/bytes.ts';
import { type ErrorWords, XhsError } from '../../system/errors/error.ts';
import { t } from '../../system/message.ts';
import { skillPath } from '../../system/paths.ts';
import { MAX_PIXELS } from '../decode-picture.ts';
import type { UncheckedFacts, UnreadableFacts } from './facts.ts';

type Trouble = UnreadableFacts | UncheckedFacts;
type Words = Pick<ErrorWords, 'message' | 'hint'>;

const TO_MP4 = t(
  '请用剪辑软件导出为 MP4（H.264），或运行 ffmpeg -i 原文件 新文件.mp4。',
  'Export it as MP4 (H.264) from a video editor, or run: ffmpeg -i OLD NEW.mp4',
);

const FROM_HEIC = t(
  '请先转成 JPEG：Mac 上运行 sips -s format jpeg 原图.heic --out 新图.jpg；Windows 上用“照片”另存为 JPG；iPhone 在“设置 › 相机 › 格式”里选“兼容性最佳”，以后就直接拍成 JPEG。',
  'Convert it to JPEG first. On a Mac: sips -s format jpeg OLD.heic --out NEW.jpg. On Windows: Photos › Save as. On an iPhone, Settings › Camera › Formats › Most Compatible takes JPEG from now on.',
);

function conversionOf(format: Trouble['format']) {
  if (format === 'heic') return FROM_HEIC;
  if (format === 'bmp') return t('请另存为 JPEG 或 PNG。', 'Save it as JPEG or PNG.');
  return TO_MP4;
}

function tooLarge(name: string, { size = { bytes: 0, limit: 0 } }: UnreadableFacts): Words {
  const [bytes, limit] = [formatBytes(size.bytes), formatBytes(size.limit)];
  return {
    message: t(
      `${name} 有 ${bytes}，上限是 ${limit}。`,
      `${name} is ${bytes}; the limit is ${limit}.`,
    ),
    hint: t(
      '图片可用 xhs-skill media fit 缩小；视频请剪短或降低码率后重新导出。',
      'Shrink a picture with xhs-skill media fit. Export a video again, shorter or at a lower bit rate.',
    ),
  };
}

/** The cause and the fix, for a file that gave no facts. `name` is the path as the creator wrote it. */
export function explainTrouble(trouble: Trouble, name: string): Words {
  const format = trouble.format?.toUpperCase();
  const rightFile = t('请确认没有选错文件。', 'Check that it is the right file.');
  const copyAgain = t(
    '请重新导出、下载或复制这个文件。',
    'Export, download or copy the file again.',
  );
  switch (trouble.problem) {
    case 'missing':
      return {
        message: t(`找不到文件：${name}`, `No such file: ${name}`),
        hint: t('请检查路径和扩展名。', 'Check the path and its extension.'),
      };
    case 'not_a_file':
      return {
        message: t(
          `${name} 是文件夹或设备，不是文件。`,
          `${name} is a folder or a device, not a file.`,
        ),
        hint: t('请逐个列出图片或视频文件。', 'Name each picture or video file.'),
      };
    case 'no_access':
      return {
        message: t(`无法读取 ${name}。`, `Cannot read ${name}.`),
        hint: t('请检查路径和文件权限。', "Check the path and the file's permissions."),
      };
    case 'empty':
      return { message: t(`${name} 是空文件。`, `${name} is empty.`), hint: copyAgain };
    case 'not_media':
      return {
        message: t(
          `${name} 的内容不是照片或视频，改扩展名没有用。`,
          `${name} holds no photo or video, whatever its name says.`,
        ),
        hint: t(
          '请换成 JPEG、PNG、WebP 图片或 MP4 视频。',
          'Use a JPEG, PNG or WebP picture, or an MP4 video.',
        ),
      };
    case 'unsupported_format':
      return {
        message: t(
          `${name} 是 ${format} 格式，网页端不接受，这里也无法解码。`,
          `${name} is in ${format} format, which the site does not take and we cannot decode.`,
        ),
        hint: conversionOf(trouble.format),
      };
    case 'too_large':
      return tooLarge(name, trouble);
    case 'too_many_pixels':
      return {
        message: t(
          `${name} 超过了 ${MAX_PIXELS / 1e8} 亿像素的上限。`,
          `${name} is over the limit of ${MAX_PIXELS / 1e6} megapixels.`,
        ),
        hint: t('请裁剪或导出一个较小的版本。', 'Crop it, or export a smaller copy.'),
      };
    case 'damaged':
      return {
        message: t(`${name} 已损坏或不完整。`, `${name} is damaged or cut short.`),
        hint: copyAgain,
      };
    case 'no_video_track':
      return { message: t(`${name} 里没有画面。`, `${name} has no video track.`), hint: rightFile };
    case 'no_decoder':
      return {
        message: t(
          `无法检查 ${name}：还没有安装图片解码器。`,
          `Could not check ${name}: the picture decoders are not installed.`,
        ),
        hint: t(`请在 ${skillPath()} 里运行 npm i`, `Run npm i in ${skillPath()}`),
      };
    case 'opaque_video':
      return {
        message: t(
          `无法检查 ${name}：网页端接受 ${format}，但这里读不出它的时长，也无法确认它是否完整。`,
          `Could not check ${name}: the site takes ${format}, but we cannot tell its length or whether it is whole.`,
        ),
        hint: TO_MP4,
      };
    case 'still_changing':
      return {
        message: t(
          `无法检查 ${name}：它还在被写入。`,
          `Could not check ${name}: it is still being written.`,
        ),
        hint: t(
          '等导出或下载结束后重试。',
          'Wait for the export or download to end, then try again.',
        ),
      };
  }
}

/** The same words as an error, for a command that cannot go on without the file. */
export function troubleError(trouble: Trouble, name: string): XhsError {
  const code = `MEDIA_${trouble.problem.toUpperCase()}`;
  return new XhsError(code, explainTrouble(trouble, name));
}
