// None of these may quote the file: whatever stands in it could be a cookie's value.
import { t } from '../message.ts';
import { defineErrors } from './error.ts';

const LOG_IN_AND_EXPORT = t(
  '请先登录创作服务平台，在它的页面上重新导出（references/login.md）。',
  'Log in to the Creator Center and export again from one of its pages (references/login.md).',
);

export const loginErrors = defineErrors({
  COOKIES_UNRECOGNISED: (path: string) => ({
    message: t(
      `${path} 不是可识别的 cookie 导出。`,
      `${path} is not a known kind of cookie export.`,
    ),
    hint: t(
      '可用的有：驱动的 cookies --json 或 state save、浏览器扩展导出的 JSON、cookies.txt、一行 Cookie:、名称到值的对象。',
      "Use the driver's cookies --json or state save, an extension's JSON, cookies.txt, a Cookie: line, or a map of names to values.",
    ),
  }),
  COOKIES_EXPORT_FAILED: (path: string) => ({
    message: t(`${path} 里是驱动的报错，不是 cookie。`, `${path} holds an error, not cookies.`),
    hint: LOG_IN_AND_EXPORT,
  }),
  COOKIES_NONE: (path: string) => ({
    message: t(`${path} 里没有 cookie。`, `${path} holds no cookies.`),
    hint: LOG_IN_AND_EXPORT,
  }),
  COOKIES_NONE_USABLE: (path: string) => ({
    message: t(
      `${path} 里的 cookie 都已过期，或不属于创作服务平台。`,
      `Every cookie in ${path} has expired or is not for the Creator Center.`,
    ),
    hint: LOG_IN_AND_EXPORT,
  }),
  COOKIES_SAME_FILE: (path: string) => ({
    message: t(`--out 会覆盖输入文件 ${path}。`, `--out would overwrite the input, ${path}.`),
    hint: t('请给 --out 另一个文件名。', 'Give --out another file name.'),
  }),
});
