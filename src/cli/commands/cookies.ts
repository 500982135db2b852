import { resolve } from 'node:path';
import { readCookies } from '../../login/cookies/normalize.ts';
import { summarize } from '../../login/cookies/summary.ts';
import { usageErrors } from '../../system/errors/usage.ts';
import { t } from '../../system/message.ts';
import { quoteForShell } from '../../system/shell.ts';
import { defineCommand } from '../frame/command.ts';
import * as option from '../frame/options.ts';
import { nextStep } from '../frame/print.ts';

const input = option.required(option.text('FILE', t('cookie 文件', 'the cookie file')));
const output = option.required(option.text('FILE', t('写到哪里', 'where to write')));
const loadStore = () => import('../../login/cookies/store.ts');

const normalize = defineCommand({
  name: 'cookies normalize',
  summary: t('把任意一种 cookie 导出存成统一格式', 'Store any cookie export in one format'),
  options: { in: input, out: output },
  async run({ options, now }) {
    const { list, warnings } = (await loadStore()).storeNormalized(options.in, options.out, now);
    const [count, path] = [list.cookies.length, resolve(options.out)];
    return {
      json: { ok: true, cookie_count: count, out: path, warnings },
      lines: [t(`已保存 ${count} 个 cookie：${path}`, `Saved ${count} cookies: ${path}`)],
      warnings,
    };
  },
});

const status = defineCommand({
  name: 'cookies status',
  summary: t('概述 cookie 文件，不显示任何值', 'Sum up a cookie file, showing no value'),
  options: { in: input },
  run({ options, now }) {
    const { list, warnings } = readCookies(options.in, now);
    const summary = summarize(list.cookies, now);
    const { count, expiredCount } = summary;
    const expired = t(
      `${count} 个中有 ${expiredCount} 个已过期。`,
      `${expiredCount} of ${count} have expired.`,
    );
    return {
      json: { ...summary, source: resolve(options.in) },
      // Programs read these lines, so they are the same in both languages.
      lines: [
        `cookies: ${count}`,
        `domains: ${summary.domains.join(', ')}`,
        `sessionCookies: ${summary.sessionCount}`,
        `persistentCookies: ${summary.persistentCount}`,
        `earliestExpiry: ${summary.earliestExpiry ?? '(none)'}`,
        `latestExpiry: ${summary.latestExpiry ?? '(none)'}`,
      ],
      warnings: expiredCount > 0 ? [...warnings, expired] : warnings,
    };
  },
});

const toHeader = defineCommand({
  name: 'cookies to-header',
  summary: t(
    '输出浏览器会发给创作服务平台的 Cookie 头（含明文，勿贴进对话）',
    'Print the Cookie header that a browser would send to the Creator Center (keep it out of chats)',
  ),
  options: {
    in: input,
    url: option.text(
      'URL',
      t('发往平台的哪个地址（默认首页）', 'for which address of the platform (default: /)'),
    ),
  },
  async run({ options: { in: path, url }, now }) {
    if (url !== undefined && !(/^https?:/i.test(url) && URL.canParse(url))) {
      throw usageErrors.BAD_VALUE(
        '--url',
        url,
        t('以 https:// 开头的地址', 'an address that starts with https://'),
      );
    }
    const { cookieHeader } = await import('../../login/cookies/header.ts');
    const { cookies } = readCookies(path, now).list;
    const result = cookieHeader(cookies, now, url);
    const leftOut = cookies.length - result.cookie_count;
    const warning = t(
      `略去了 ${leftOut} 个已过期、格式不对或不会发往该地址的 cookie。`,
      `Left out ${leftOut} that are expired, malformed or not sent to this address.`,
    );
    return {
      json: result,
      lines: [`Cookie: ${result.header}`],
      warnings: leftOut > 0 ? [warning] : [],
    };
  },
});

const toState = defineCommand({
  name: 'cookies to-state',
  summary: t(
    '把保存的 cookie 写成驱动 state load 用的文件',
    "Write stored cookies as a file for the driver's state load",
  ),
  options: { in: input, out: output },
  async run({ options, now }) {
    const count = (await loadStore()).storeDriverState(options.in, options.out, now);
    const path = resolve(options.out);
    const next = `agent-browser-stealth state load ${quoteForShell(path)}`;
    return {
      json: { ok: true, cookie_count: count, out: path, next },
      lines: [
        t(`已写出 ${count} 个 cookie：${path}`, `Wrote ${count} cookies: ${path}`),
        nextStep(next),
      ],
    };
  },
});

export const commands = [normalize, status, toHeader, toState];
