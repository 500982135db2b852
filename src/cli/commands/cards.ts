import { t } from '../../system/message.ts';
import { defineCommand } from '../frame/command.ts';
import * as option from '../frame/options.ts';

export const commands = [
  defineCommand({
    name: 'cards',
    summary: t(
      '把 Markdown 画成 3:4 的封面和文字卡片',
      'draw Markdown as a 3:4 cover and text cards',
    ),
    args: [
      {
        name: '<NOTE>',
        help: t(
          'Markdown 文件，可以比笔记正文长',
          "a Markdown file, which may be longer than a note's body",
        ),
      },
    ],
    options: {
      out: option.required(option.text('DIR', t('卡片放进哪个文件夹', 'the folder for the cards'))),
      theme: option.withDefault(
        option.text(
          'THEME',
          t(
            'paper（默认）、pop、night，或规则包里的主题、.json 文件',
            "paper (default), pop, night, a pack's theme or a .json file",
          ),
        ),
        'paper',
      ),
      title: option.repeated(
        option.text(
          'LINE',
          t(
            '封面标题，每行写一次（默认用笔记标题）',
            "the cover's title, once for each line (default: the note's)",
          ),
        ),
      ),
      subtitle: option.text('TEXT', t('封面标题下的一行小字', "a line below the cover's title")),
      author: option.text('NAME', t('每张卡片底部的署名', 'a name at the foot of every card')),
      font: option.text(
        'FILE',
        t('改用这个中文字体（TTF、OTF、TTC）', 'draw with this Chinese font (TTF, OTF, TTC)'),
      ),
    },
    async run({ args: [path = ''], options }) {
      const { makeCards } = await import('../../draft/cards/make-cards.ts');
      const { cardsOutcome } = await import('../views/cards.ts');
      return cardsOutcome(await makeCards(path, options));
    },
  }),
];
