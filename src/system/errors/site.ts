import { concat, type Message, t } from '../message.ts';
import { quoteForShell } from '../shell.ts';
import { didYouMean } from '../spelling.ts';
import { defineErrors, EXIT } from './error.ts';

const exitCode = EXIT.refused;
const READ_AGAIN = t('请重新读取页面。', 'Read the page again.');
const shorten = (text: string) => text.split('\n')[0]?.slice(0, 160) ?? '';
const withoutQuery = (url: string) => shorten(url.replace(/[?#].*/s, ''));

function diagnose(path = '-'): Message {
  const command = `xhs-skill site diagnose ${path === '-' ? '' : quoteForShell(path)}`.trim();
  return t(
    `运行 ${command}，再按 references/repair.md 处理。`,
    `Run ${command}, then follow references/repair.md.`,
  );
}

/** What only the creator can settle. `site diagnose` says the same. */
export const STOP_HINTS = {
  login: t(
    '请按 references/login.md 重新登录。',
    'Log in again, as references/login.md describes.',
  ),
  captcha: t(
    '停下来，请创作者本人在浏览器窗口里完成验证；不要重试或绕过。',
    'Stop, and ask the creator to complete it in the browser window. Do not retry or go round it.',
  ),
  restricted: t(
    '停下来并告诉创作者，请其在 App 的消息里查看原因；不要重试。',
    "Stop and tell the creator, who will find the reason in the app's messages. Do not retry.",
  ),
};

export const siteErrors = defineErrors({
  NOT_IN_SITE_MAP: (name: string, known: string[]) => ({
    message: t(`站点地图里没有“${name}”。`, `The site map has no "${name}".`),
    hint: didYouMean(name, known),
  }),
  PAGE_NEEDS_ID: (page: string) => ({
    message: t(`${page} 页需要笔记 ID。`, `The ${page} page needs a note's id.`),
    hint: t('请加上 --id ID。', 'Add --id ID.'),
  }),
  READER_READS_REPLIES: (name: string) => ({
    message: t(`${name} 读的是接口应答，不是页面。`, `${name} reads a reply, not a page.`),
    hint: t(`请用 xhs-skill page request ${name}`, `Use: xhs-skill page request ${name}`),
  }),
  READER_READS_PAGES: (name: string) => ({
    message: t(`${name} 读的是页面，不是接口应答。`, `${name} reads a page, not a reply.`),
    hint: t(`请用 xhs-skill page script ${name}`, `Use: xhs-skill page script ${name}`),
  }),
  LOCATOR_TEXT: (name: string, isChoice: boolean) => ({
    message: isChoice
      ? t(`${name} 有多个选项。`, `${name} has several rows.`)
      : t(`${name} 没有可选的行。`, `${name} has no rows to choose from.`),
    hint: isChoice
      ? t('请用 --text 或 --text-file 指明一个。', 'Name one with --text or --text-file.')
      : t('请去掉 --text。', 'Leave out --text.'),
  }),
  ACTION_VALUES: (action: string, wanted: number) => ({
    message:
      wanted === 0
        ? t(`${action} 不需要值。`, `${action} takes no value.`)
        : t(`${action} 的值缺少或过多。`, `${action} has no value, or too many.`),
    hint: t('用法见 xhs-skill page act --help', 'For usage, run: xhs-skill page act --help'),
  }),
  NOT_A_LIST: (path: string, example: string) => ({
    message: t(`${path} 不是所需的列表。`, `${path} is not the list that is needed.`),
    hint: t(`它应当形如 ${example}`, `It should look like ${example}`),
  }),

  NOT_A_READING: (path: string) => ({
    message: t(`${path} 不是页面读数。`, `${path} is not a reading of a page.`),
    hint: t(
      '请原样保存这条命令的输出：xhs-skill page script READER | agent-browser-stealth eval --stdin --json',
      'Save, unchanged, the output of: xhs-skill page script READER | agent-browser-stealth eval --stdin --json',
    ),
  }),
  READING_FAILED: (error: string) => ({
    message: t(
      `浏览器没能读取页面：${shorten(error)}`,
      `The browser could not read the page: ${shorten(error)}`,
    ),
    hint: t(
      '页面可能正在跳转，请再读一次；仍失败就运行 xhs-skill site diagnose。',
      'The page may have been moving on, so read it once more. If that fails, run xhs-skill site diagnose.',
    ),
  }),
  READING_STALE: () => ({
    message: t(
      '这份读数太旧，不能说明页面现在的样子。',
      'This reading is too old to show the page as it is now.',
    ),
    hint: READ_AGAIN,
    exitCode,
  }),
  READING_FUTURE: () => ({
    message: t('这份读数的时间在未来。', 'This reading is dated in the future.'),
    hint: t(
      '请校准浏览器所在电脑的时钟，再重新读取。',
      "Set the clock of the browser's machine, then read the page again.",
    ),
    exitCode,
  }),
  READING_OUTDATED: () => ({
    message: t(
      '这份读数不是用现行的站点地图读取的（修复尚在试用，或地图已变）。',
      'This reading was made with another site map: a repair was only on trial, or the map has changed.',
    ),
    hint: READ_AGAIN,
    exitCode,
  }),
  READING_FOREIGN: (url: string) => ({
    message: t(
      `这份读数来自 ${withoutQuery(url)}，不是创作者中心。`,
      `This reading is of ${withoutQuery(url)}, not of the Creator Center.`,
    ),
    hint: t(
      '请检查网络，打开创作者中心的页面再读取；每次调用浏览器都要用同一套设置。',
      'Check the network, open the Creator Center and read again. Use the same settings on every call of the browser.',
    ),
    exitCode,
  }),
  READING_WRONG_PAGE: (url: string, pages: string[]) => ({
    message: t(
      `这份读数来自 ${withoutQuery(url)}，不是 ${pages.join('、')} 页。`,
      `This reading is of ${withoutQuery(url)}, not of the ${pages.join(' or ')} page.`,
    ),
    hint: t(
      `请打开 xhs-skill page url ${pages[0]} 给出的地址再读取。`,
      `Open the address from xhs-skill page url ${pages[0]}, then read again.`,
    ),
    exitCode,
  }),
  READING_WRONG_READER: (given: string, wanted: string) => ({
    message: t(
      `这是 ${given} 的读数，这一步需要 ${wanted} 的。`,
      `This is a reading by ${given}, and this step needs one by ${wanted}.`,
    ),
    hint: t(`请用读取器 ${wanted} 重新读取。`, `Read again with the reader ${wanted}.`),
    exitCode,
  }),
  STILL_WAITING: () => ({
    message: t('等待的状态还没有出现。', 'What the script waited for has not come yet.'),
    hint: t(
      '上传或扫码还在进行就再读一次；否则运行 xhs-skill site diagnose。',
      'If an upload or a scan is still under way, read again. Otherwise run xhs-skill site diagnose.',
    ),
  }),
  NO_SUCH_REQUEST: (reader: string, api: string) => ({
    message: t(
      `页面没有发出 ${reader} 要读的请求。`,
      `The page has made no request for ${reader} to read.`,
    ),
    hint: t(
      `请确认触发它的那一步已完成；若已完成，运行 xhs-skill site diagnose --entry api.${api}`,
      `Check that the step that causes it is done. If it is, run: xhs-skill site diagnose --entry api.${api}`,
    ),
  }),
  NO_REPLY: (reader: string) => ({
    message: t(
      `${reader} 的请求没有可读的应答：仍在等待、已中断，或页面已跳转。`,
      `The request for ${reader} has no answer to read: it is pending or was cut off, or the page has moved on.`,
    ),
    hint: t('请改从页面读取；不要重发。', 'Read the page instead. Do not send it again.'),
  }),

  LOGIN_NEEDED: () => ({
    message: t('登录已失效，或还没有登录。', 'The login has ended, or there is none yet.'),
    hint: STOP_HINTS.login,
    exitCode,
  }),
  CAPTCHA: () => ({
    message: t('网站要求安全验证。', 'The site asks for a security check (a captcha).'),
    hint: STOP_HINTS.captcha,
    exitCode,
  }),
  RESTRICTED: (quote: string) => ({
    message: t(
      `网站限制了这个账号：“${shorten(quote)}”`,
      `The site has restricted this account: "${shorten(quote)}"`,
    ),
    hint: STOP_HINTS.restricted,
    exitCode,
  }),
  SITE_ERROR: (status: number) => ({
    message: t(
      `网站返回了错误（HTTP ${status}）。`,
      `The site answered with an error (HTTP ${status}).`,
    ),
    hint: t('请过几分钟重新打开页面。', 'Open the page again in a few minutes.'),
  }),
  PAGE_NOT_LOADED: () => ({
    message: t('页面的内容没有加载出来。', "The page's content has not loaded."),
    hint: t(
      '请检查网络，重新打开页面再读取。',
      'Check the network, open the page again and read it.',
    ),
  }),
  PAGE_CHANGED: (entry: string, path?: string) => ({
    message: t(
      `读不到 ${entry}：页面可能改版了。`,
      `Cannot read ${entry}: the page may have changed.`,
    ),
    hint: diagnose(path),
  }),

  NOTHING_FOUND_YET: () => ({
    message: t('这份读数没有指明要操作的元素。', 'This reading names no element to act on.'),
    hint: t(
      '请把这条命令的输出传给它：xhs-skill page find LOCATOR | agent-browser-stealth batch --json',
      'Pipe in the output of: xhs-skill page find LOCATOR | agent-browser-stealth batch --json',
    ),
  }),
  TARGET_MISSING: (name: string, isAmbiguous: boolean) => ({
    message: isAmbiguous
      ? t(
          `页面上有多个元素像 ${name}，未执行操作。`,
          `Several elements look like ${name}, so nothing was done.`,
        )
      : t(
          `页面上找不到 ${name}，未执行操作。`,
          `Cannot find ${name} on the page, so nothing was done.`,
        ),
    hint: diagnose(),
  }),
  TARGET_COVERED: (name: string, cover: string) => ({
    message: t(
      `${name} 被挡住了（${cover}），未执行操作。`,
      `${name} is covered by ${cover}, so nothing was done.`,
    ),
    hint: t(
      '先关掉挡住它的东西（引导浮层用 guide_close），再重试。',
      'Close what covers it (guide_close closes the guide), then try again.',
    ),
  }),
  TARGET_HIDDEN: (name: string) => ({
    message: t(
      `${name} 在页面里，但没有显示，未执行操作。`,
      `${name} is in the page but not shown, so nothing was done.`,
    ),
    hint: t(
      '先展开它所在的区域（more_settings）或悬停其上，再重试；仍不行就运行 xhs-skill site diagnose。',
      'Unfold its section (more_settings) or hover over it, then try again. If that fails, run xhs-skill site diagnose.',
    ),
  }),
  TARGET_DISABLED: (name: string) => ({
    message: t(`${name} 现在不可用，未执行操作。`, `${name} is disabled, so nothing was done.`),
    hint: t(
      '请读取页面，看看是否还有上传或必填项没完成，或已到最后一页。',
      'Read the page: an upload or a field may be unfinished, or this may be the last page.',
    ),
  }),
  NOT_OFFERED: (text: string, choices: string[]) => ({
    message: t(`网站没有提供“${text}”这个选项。`, `The site does not offer "${text}".`),
    hint: t(
      `请让创作者另选一个，不要用相近的代替，也不要新建。现有：${choices.join('、') || '无'}`,
      `Ask the creator for another; do not take a near match or create one. On offer: ${choices.join(', ') || 'nothing'}`,
    ),
    exitCode,
  }),

  REPAIR_DOES_NOT_FIT: (id: number) => ({
    message: t(
      `已保存的修复 ${id} 不适用于这个版本的站点地图。`,
      `Stored repair ${id} does not fit this version's site map.`,
    ),
    hint: t(
      `请撤销它：xhs-skill site repair undo ${id}`,
      `Take it back: xhs-skill site repair undo ${id}`,
    ),
  }),
  OVERRIDE_FORBIDDEN: (entry: string, reason: Message) => ({
    message: concat(
      t(`不能这样覆盖 ${entry}：`, `An override cannot do this to ${entry}: `),
      reason,
      t('。', '.'),
    ),
    hint: t(
      '覆盖只能补充查找的位置，见 docs/site-map.md。',
      'An override may only add places to look. See docs/site-map.md.',
    ),
    exitCode,
  }),
});
