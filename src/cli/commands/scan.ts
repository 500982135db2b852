import { t } from '../../system/message.ts';
import { defineCommand } from '../frame/command.ts';
import { reviewPolicyOption } from '../gate-options.ts';

export const commands = [
  defineCommand({
    name: 'scan',
    summary: t('只用内容规则，批量筛查许多笔记', 'Run the content rules alone over many notes'),
    args: [
      {
        name: '<FILE>',
        help: t(
          '每行一个 {"id", "title", "body"}；- 表示标准输入',
          'one {"id", "title", "body"} a line; - is standard input',
        ),
      },
    ],
    options: { reviewPolicy: reviewPolicyOption },
    async run({ args: [path = ''], options, lang, json }) {
      const { scanFile } = await import('../../gate/scan-file.ts');
      const { printScan } = await import('../views/scan.ts');
      return printScan(scanFile(path, options.reviewPolicy), { lang, json });
    },
  }),
];
