import { shownTexts } from '../../note/fields.ts';
import { t } from '../../system/message.ts';
import type { FormCheck } from '../form/check.ts';
import { wordsAt } from '../quote.ts';
import { findLinks } from '../text/links.ts';

export const noLinksInContent: FormCheck = {
  id: 'no_links_in_content',
  run({ note, policy }) {
    const problems = shownTexts(note).flatMap((shown) =>
      findLinks(shown.text, policy.link_detection.blocked_tlds).map((link) => ({
        ...wordsAt(shown, link),
        message: t('笔记里不能有链接或域名。', 'A note may hold no link or domain.'),
        fix: t('删掉它；要注明出处，写名字就好。', 'Remove it. To credit a source, give its name.'),
      })),
    );
    const hasLinkIn = (part: RegExp) => problems.some(({ field }) => part.test(field));
    return {
      value: { title: hasLinkIn(/title/), body: hasLinkIn(/body/), tags: hasLinkIn(/tags|topics/) },
      problems,
    };
  },
};
