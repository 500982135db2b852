import { formatBytes } from '../bytes.ts';
import { type Message, t } from '../message.ts';
import { defineErrors } from './error.ts';

const RECORD_AGAIN = t(
  '请依次运行 network har start、打开创作服务平台的页面、network har stop 文件名。',
  'Run network har start, open the Creator Center page, then run network har stop FILE.',
);
const RECORD_LESS = t('请一次只录一个页面。', 'Record one page at a time.');

// None of these quotes the recording: it holds cookies.
export const learnErrors = defineErrors({
  RECORDING_TOO_LARGE: (maxBytes: number) => ({
    message: t(
      `录制文件过大，超过了 ${formatBytes(maxBytes)} 的上限。`,
      `The recording is too large: over the limit of ${formatBytes(maxBytes)}.`,
    ),
    hint: RECORD_LESS,
  }),
  RECORDING_TOO_VARIED: (limit: number, things: Message) => ({
    message: t(
      `录制文件里${things.zh}太多，超过了 ${limit} 个的上限。`,
      `The recording holds too many ${things.en}: over the limit of ${limit}.`,
    ),
    hint: RECORD_LESS,
  }),
  RECORDING_BROKEN: (path: string) => ({
    message: t(
      `${path} 不是完整的 JSON，可能被截断了。`,
      `${path} is not complete JSON. It may have been cut short.`,
    ),
    hint: RECORD_AGAIN,
  }),
  NOT_A_RECORDING: (path: string) => ({
    message: t(
      `${path} 既不是 HAR 文件，也不是 network request --json 的输出。`,
      `${path} is neither a HAR file nor the output of network request --json.`,
    ),
    hint: RECORD_AGAIN,
  }),
  NOTHING_TO_LEARN: (requests: number) => ({
    message: t(
      `录到的 ${requests} 个请求里，没有创作服务平台的数据请求。`,
      `None of the recorded requests (${requests}) is a data call of the Creator Center.`,
    ),
    hint: RECORD_AGAIN,
  }),
});
