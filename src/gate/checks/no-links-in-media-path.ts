import { allTexts } from '../../note/fields.ts';
import { t } from '../../system/message.ts';
import type { FormCheck } from '../form/check.ts';
import { isRemote } from '../form/media-files.ts';
import { wordsAt } from '../quote.ts';

export const noLinksInMediaPath: FormCheck = {
  id: 'no_links_in_media_path',
  run({ note }) {
    const problems = allTexts(note)
      .filter(({ field, text }) => /^post\.(media|cover)/.test(field) && isRemote({ given: text }))
      .map((address) => ({
        ...wordsAt(address),
        message: t('这是网址，不是本地文件。', 'This is an address, not a local file.'),
        fix: t('先把它存到本地，再写文件的路径。', 'Save the file first, and give its path.'),
      }));
    return { value: problems.length > 0 ? problems.map(({ quote }) => quote) : null, problems };
  },
};
