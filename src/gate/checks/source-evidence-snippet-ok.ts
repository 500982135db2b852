import { characterCount } from '../../note/counting.ts';
import { t } from '../../system/message.ts';
import type { FormCheck, Problem } from '../form/check.ts';
import { evidenceWaiver } from '../form/skips.ts';
import { mentions } from '../phrases.ts';
import { openingOf, wordsAt } from '../quote.ts';
import { fold } from '../text/fold.ts';
import { findLinks } from '../text/links.ts';

const field = 'source.evidence_snippet';

export const sourceEvidenceSnippetOk: FormCheck = {
  id: 'source_evidence_snippet_ok',
  skip: evidenceWaiver,
  run({ note, policy }) {
    const { name, evidenceSnippet: text } = note.source;
    const { evidence_snippet_min_len: least, evidence_snippet_max_len: most } = policy.source;
    const length = characterCount(text);
    const namesSource = mentions(fold(text), name);
    const problems: Problem[] = findLinks(text, policy.link_detection.blocked_tlds).map((link) => ({
      ...wordsAt({ field, text }, link),
      message: t('摘录里有链接。', 'The snippet holds a link.'),
      fix: t('删掉它；网址只写在 source.url。', 'Remove it. The address belongs in source.url.'),
    }));
    if (length < least || length > most) {
      problems.push({
        ...openingOf(field, text),
        message: t(
          `摘录有 ${length} 个字，应为 ${least} 到 ${most} 个。`,
          `The snippet has ${length} characters, and needs ${least} to ${most}.`,
        ),
        fix: t(
          '从原文摘一两句最关键的话，并写明出处。',
          'Quote the one or two sentences that matter most, and say whose they are.',
        ),
      });
    } else if (name !== '' && !namesSource) {
      problems.push({
        ...openingOf(field, text),
        message: t('摘录没有写明出处。', 'The snippet does not name the source.'),
        fix: t(`在开头加上“${name}：”。`, `Start it with "${name}:".`),
      });
    }
    return {
      value: {
        required: true,
        min_len: least,
        max_len: most,
        length,
        contains_source_name: namesSource,
      },
      problems,
      failsToo: name === '',
    };
  },
};
