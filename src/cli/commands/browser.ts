import { t } from '../../system/message.ts';
import { defaultShell, quoteForShell } from '../../system/shell.ts';
import { defineCommand } from '../frame/command.ts';
import { nextStep } from '../frame/print.ts';

const NO_WINDOW = t(
  '这台机器没有图形界面，浏览器不会显示窗口。真实账号最好在创作者自己的电脑上使用。',
  "This machine has no display, so the browser shows no window. A real account is best used on the creator's own computer.",
);

export const commands = [
  defineCommand({
    name: 'browser settings',
    summary: t(
      '写出这个账号固定的浏览器启动设置（不会打开浏览器）',
      "Write the account's fixed launch options for the driver (opens no browser)",
    ),
    async run({ account }) {
      const { writeBrowserSettings } = await import('../../login/browser/settings-files.ts');
      const { variables, files } = writeBrowserSettings(account);
      const load = `. ${quoteForShell(files[defaultShell()])}`;
      const next = t(`每次调用 shell 都先运行：${load}`, `Begin every shell call with: ${load}`);
      return {
        json: { ok: true, variables, files, next },
        lines: [
          ...Object.entries(variables).map(([name, value]) => `${name}=${value}`),
          ...(variables.AGENT_BROWSER_HEADED ? [] : [NO_WINDOW]),
          nextStep(next),
        ],
      };
    },
  }),
];
