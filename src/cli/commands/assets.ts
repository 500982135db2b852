import { usageErrors } from '../../system/errors/usage.ts';
import { t } from '../../system/message.ts';
import { beijingDate } from '../../system/time.ts';
import { defineCommand } from '../frame/command.ts';
import * as option from '../frame/options.ts';
import { PAGE_ACCESS_OPTIONS } from '../page-access-options.ts';

const keyword: option.OptionSpec<string[]> = {
  placeholder: 'WORD',
  isRequired: true,
  help: t(
    '页面标题或图里必须有的词；可重复，或用逗号隔开',
    "a word that the page's title or the picture must hold; repeat it, or use commas",
  ),
  parse(given, flag) {
    const words = given.flatMap((value) => value.split(/[,，、]/)).map((word) => word.trim());
    if (words.some(Boolean)) return words.filter(Boolean);
    throw usageErrors.BAD_VALUE(flag, given.join(' '), t('至少一个词', 'at least one word'));
  },
};

export const commands = [
  defineCommand({
    name: 'assets add',
    summary: t(
      '保存一个图标或配图，并记下出处和许可',
      'keep an icon or a picture, with its address and licence',
    ),
    args: [
      {
        name: '<PICTURE>',
        help: t('图片文件，或图片的网址', "a picture file, or the picture's address"),
      },
    ],
    options: {
      url: option.required(
        option.text(
          'URL',
          t('展示它并写明许可的页面', 'the page that shows it and states its licence'),
        ),
      ),
      licence: option.required(
        option.text('TEXT', t('许可，如 "CC BY 4.0"', 'its licence, such as "CC BY 4.0"')),
      ),
      keyword,
      author: option.withDefault(
        option.text('NAME', t('需要署名的作者', 'who is to be credited')),
        '',
      ),
      ...PAGE_ACCESS_OPTIONS,
    },
    async run({
      args: [picture = ''],
      options: { keyword: keywords, page: savedPage, ...rest },
      now,
    }) {
      const { addAsset } = await import('../../draft/assets/add-asset.ts');
      const { addedOutcome } = await import('../views/assets.ts');
      return addedOutcome(await addAsset({ ...rest, picture, keywords, savedPage }, now));
    },
  }),
  defineCommand({
    name: 'assets list',
    summary: t('列出已保存的素材', 'list the assets that are kept'),
    options: {
      date: { ...option.time(t('只列出这一天的', 'only those of this day')), placeholder: 'DATE' },
    },
    async run({ options: { date } }) {
      const { listAssets } = await import('../../draft/assets/sources-file.ts');
      const { listOutcome } = await import('../views/assets.ts');
      return listOutcome(listAssets(date === undefined ? undefined : beijingDate(date)));
    },
  }),
];
