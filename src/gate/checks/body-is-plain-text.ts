import { t } from '../../system/message.ts';
import type { FormCheck } from '../form/check.ts';
import { spanOf, wordsAt } from '../quote.ts';

const EMBEDDED_PICTURE = /!\[[^[\]\n]*\]\([^()\n]*\)|<img\s[^<>]*>/g;
/** Not `C#`, `#1`, `# heading` or a colour such as `#FFAA00`. */
const TYPED_TOPIC = /(?<![\w&])[#＃](?![\dA-Fa-f]{6}\b)[A-Za-z\u3400-\u9FFF][\w\u3400-\u9FFF]*/g;

export const bodyIsPlainText: FormCheck = {
  id: 'body_is_plain_text',
  run({ note }) {
    const placesOf = (pattern: RegExp) =>
      [...note.body.matchAll(pattern)].map((match) =>
        wordsAt({ field: 'post.body', text: note.body }, spanOf(match)),
      );
    const pictures = placesOf(EMBEDDED_PICTURE).map((place) => ({
      ...place,
      message: t(
        '正文里放不了图片，这段会原样发出去。',
        'The body cannot show a picture. This would be posted as text.',
      ),
      fix: t('删掉它，把图片列在 media 里。', 'Remove it, and list the picture under media.'),
    }));
    const topics = placesOf(TYPED_TOPIC).map((place) => ({
      ...place,
      severity: 'warning' as const,
      message: t(
        '写在正文里的 #词 只是文字，不是话题。',
        'A #word typed in the body is plain text, not a topic.',
      ),
      fix: t('把它移到 tags 里。', 'Move it to tags.'),
    }));
    return {
      value: { embedded_pictures: pictures.length, typed_topics: topics.length },
      problems: [...pictures, ...topics],
    };
  },
};
