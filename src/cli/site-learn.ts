import { t } from '../system/message.ts';
import { defineCommand } from './frame/command.ts';
import * as option from './frame/options.ts';

export const siteLearnCommand = defineCommand({
  name: 'site learn',
  summary: t(
    '从录制的页面流量整理出 OpenAPI 和读取器草稿',
    'Turn recorded traffic into OpenAPI and draft readers',
  ),
  args: [
    {
      name: '<FILE...>',
      help: t(
        'HAR 文件，以及补充响应正文的 network request --json 输出（或其文件夹）',
        'a HAR file, and outputs of network request --json (or their folder) for its bodies',
      ),
    },
  ],
  options: {
    out: option.required(option.text('DIR', t('结果写到哪个文件夹', 'the folder to write to'))),
    keep: option.repeated(
      option.text(
        'NAME',
        t('保留这个被隐去的键名或路径段', 'keep this key or path segment, which was withheld'),
      ),
    ),
  },
  async run({ args: paths, options, lang }) {
    const { learnFrom } = await import('../site/learn/learn.ts');
    const { learntLines } = await import('./views/site-learn.ts');
    const learnt = learnFrom({ ...options, paths, lang });
    return { json: learnt, lines: learntLines(learnt) };
  },
});
