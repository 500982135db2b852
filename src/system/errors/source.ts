import { formatBytes } from '../bytes.ts';
import { concat, type Message, t } from '../message.ts';
import { defineErrors, EXIT } from './error.ts';

const SAVE_IT = t(
  '请在浏览器里打开它并保存到本地，再改用保存的文件（网页用 --page 文件）。',
  'Open it in the browser, save it, and use the saved file instead (for a page: --page FILE).',
);

const couldNotCheck = (cause: Message) => concat(t('无法核对：', 'Could not check: '), cause);

export const sourceErrors = defineErrors({
  SOURCE_MISSING: () => ({
    message: couldNotCheck(t('这篇笔记没有写来源。', 'the note states nothing from a source.')),
    hint: t(
      '请填写 source 的 url、date、evidence_snippet 和 key_facts；亲身经历（personal）不需要核对来源。',
      "Fill in the source's url, date, evidence_snippet and key_facts. A first-hand (personal) note needs no source check.",
    ),
  }),
  SOURCE_TOO_LONG: (mostFacts: number, longest: number) => ({
    message: couldNotCheck(
      t(
        `最多核对 ${mostFacts} 条事实，每条事实和摘录最多 ${longest} 字。`,
        `the limit is ${mostFacts} key facts, and ${longest} characters for each and for the snippet.`,
      ),
    ),
    hint: t(
      '请先运行 xhs-skill check，按提示精简。',
      'Run xhs-skill check first, and shorten what it names.',
    ),
  }),
  ADDRESS_INVALID: (address: string) => ({
    message: couldNotCheck(
      t(`“${address}”不是 http(s) 网址。`, `"${address}" is not an http(s) address.`),
    ),
    hint: t(
      '请给出以 https:// 开头的完整网址，其中不要带用户名和密码。',
      'Give the whole address, from https://, with no user name or password in it.',
    ),
  }),
  ADDRESS_LOCAL: (host: string, address: string) => ({
    message: couldNotCheck(
      t(
        `${host} 指向本机或内网（${address}）。`,
        `${host} leads to this machine or a private network (${address}).`,
      ),
    ),
    hint: t(
      '如果这是你自己的服务器，或者你的代理软件使用 fake-ip 模式，请加 --allow-local。',
      'If the server is your own, or your proxy hands out such addresses (fake-ip), add --allow-local.',
    ),
  }),
  ADDRESS_FORBIDDEN: (host: string, address: string) => ({
    message: couldNotCheck(
      t(
        `${host} 指向链路本地或保留地址（${address}），任何情况下都不会访问。`,
        `${host} leads to a link-local or reserved address (${address}), which is never opened.`,
      ),
    ),
    hint: t('请改用公开的网址。', 'Use a public address.'),
  }),
  PAGE_UNREACHABLE: (host: string, cause: string) => ({
    message: couldNotCheck(t(`连不上 ${host}（${cause}）。`, `cannot reach ${host} (${cause}).`)),
    hint: concat(t('请检查网址和网络。或者，', 'Check the address and the network. Or: '), SAVE_IT),
  }),
  PAGE_TOO_SLOW: (host: string, seconds: number) => ({
    message: couldNotCheck(
      t(`${host} 在 ${seconds} 秒内没有传完。`, `${host} took over ${seconds} seconds.`),
    ),
    hint: SAVE_IT,
  }),
  PAGE_TOO_LARGE: (host: string, maxBytes: number) => ({
    message: couldNotCheck(
      t(
        `${host} 传来的内容超过 ${formatBytes(maxBytes)}。`,
        `${host} sent over ${formatBytes(maxBytes)}.`,
      ),
    ),
    hint: SAVE_IT,
  }),
  PAGE_REDIRECTS: (host: string, most: number) => ({
    message: couldNotCheck(
      t(`${host} 跳转了 ${most} 次以上。`, `${host} redirected over ${most} times.`),
    ),
    hint: SAVE_IT,
  }),
  PAGE_GONE: (host: string, status: number) => ({
    message: couldNotCheck(
      t(`${host} 上没有这个页面（HTTP ${status}）。`, `${host} has no such page (HTTP ${status}).`),
    ),
    hint: concat(
      t('请检查网址。如果浏览器能打开，', 'Check the address. If a browser shows it: '),
      SAVE_IT,
    ),
  }),
  PAGE_BLOCKED: (host: string, status: number) => ({
    message: couldNotCheck(
      t(`${host} 拒绝了请求（HTTP ${status}）。`, `${host} refused the request (HTTP ${status}).`),
    ),
    hint: SAVE_IT,
  }),
  PAGE_NOT_TEXT: () => ({
    message: couldNotCheck(
      t(
        '内容不是网页或文本，可能是 PDF 或图片。',
        'it is no web page or text; perhaps a PDF or a picture.',
      ),
    ),
    hint: t(
      '请把正文复制到一个文本文件里，再加 --page 文件。',
      'Copy its text into a text file, and add --page FILE.',
    ),
  }),
  PAGE_WITHOUT_ARTICLE: () => ({
    message: couldNotCheck(
      t(
        '页面里没有正文：它可能要运行脚本、登录或通过验证才显示。',
        'the page holds no article. It may need scripts, a login or a human check.',
      ),
    ),
    hint: SAVE_IT,
  }),
  PAGE_TOO_TANGLED: () => ({
    message: couldNotCheck(
      t('页面的标签太多或嵌套太深。', 'the page has too many tags, or nests them too deeply.'),
    ),
    hint: t(
      '请把正文复制到一个文本文件里，再加 --page 文件。',
      'Copy its text into a text file, and add --page FILE.',
    ),
  }),
  ASSET_OFF_TOPIC: (missing: string[], title: string) => ({
    message: t(
      `没有找到关键词“${missing.join('、')}”，素材未保存。页面标题（页面原文）：${JSON.stringify(title)}`,
      `Not saved: "${missing.join(', ')}" was not found. The page's title, in its own words: ${JSON.stringify(title)}`,
    ),
    hint: t(
      '请换一个切题的素材；英文页面请用英文关键词。装了 OCR 时，图里的文字也算。',
      "Choose an asset that is on the subject, with keywords in the page's language. With the OCR extra, text in the picture counts too.",
    ),
    exitCode: EXIT.refused,
  }),
  ASSET_LICENCE_UNKNOWN: () => ({
    message: t('没有写明许可，素材未保存。', 'Not saved: no licence was named.'),
    hint: t(
      '请用 --licence 写出页面上标明的许可，如 "CC BY 4.0"；许可不明的素材不要用。',
      'Give --licence as the page states it, such as "CC BY 4.0". Do not use an asset whose licence is unknown.',
    ),
    exitCode: EXIT.refused,
  }),
});
