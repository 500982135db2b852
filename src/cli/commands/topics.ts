import { t } from '../../system/message.ts';
import { defineCommand } from '../frame/command.ts';
import * as option from '../frame/options.ts';

const tagRegistry = option.text(
  'FILE',
  t('话题池（默认 data/tag_registry.json）', 'the pool (default: data/tag_registry.json)'),
);

export const commands = [
  defineCommand({
    name: 'topics add',
    summary: t('把网站上真实存在的话题加入话题池', 'add topics that exist on the site to the pool'),
    args: [
      {
        name: '<SOURCE...>',
        help: t(
          '话题选择器的读数、创作者写的话题清单（- 是标准输入），或话题名',
          "a reading of the picker, the creator's own list (- is standard input), or names",
        ),
      },
    ],
    options: { tagRegistry },
    async run({ args, options, now }) {
      const { addTopics } = await import('../../draft/topics/add.ts');
      const { poolPath, poolStatus } = await import('../../draft/topics/status.ts');
      const { addedOutcome } = await import('../views/topics.ts');
      const path = poolPath(options.tagRegistry);
      return addedOutcome(await addTopics(args, path, now), poolStatus(path, now));
    },
  }),
  defineCommand({
    name: 'topics list',
    summary: t('列出话题池里的话题、浏览量和日期', "list the pool's topics, with views and dates"),
    args: [{ name: '[WORD]', help: t('只列出与它相近的', 'only the topics that are like it') }],
    options: { tagRegistry },
    async run({ args: [word], options, now }) {
      const { poolPath, poolStatus } = await import('../../draft/topics/status.ts');
      const { listOutcome } = await import('../views/topics.ts');
      return listOutcome(poolStatus(poolPath(options.tagRegistry), now, word));
    },
  }),
];
