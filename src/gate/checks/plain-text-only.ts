import type { FieldText } from '../../note/fields.ts';
import { t } from '../../system/message.ts';
import type { FormCheck } from '../form/check.ts';
import { spanOf, wordsAt } from '../quote.ts';

const EMBEDDED_PICTURE = /!\[[^[\]\n]*\]\([^()\n]*\)|<img\s[^<>]*>/g;
/** A terminal's colour codes, other control characters, and half an emoji. None can be typed. */
// eslint-disable-next-line no-control-regex
const UNTYPABLE = /\u001B\[[\d;]*m|[\0-\b\v\f\u000E-\u001F\u007F-\u009F\uD800-\uDFFF]+/gu;
/** Not `C#`, `#1`, `# heading` or a colour such as `#FFAA00`. */
const TYPED_TOPIC = /(?<![\w&])[#＃](?![\dA-Fa-f]{6}\b)[A-Za-z\u3400-\u9FFF][\w\u3400-\u9FFF]*/g;

function placesOf(pattern: RegExp, given: FieldText) {
  return [...given.text.matchAll(pattern)].map((match) => wordsAt(given, spanOf(match)));
}

export const plainTextOnly: FormCheck = {
  id: 'plain_text_only',
  run({ note }) {
    const title = { field: 'post.title', text: note.title };
    const body = { field: 'post.body', text: note.body };
    const pictures = placesOf(EMBEDDED_PICTURE, body).map((place) => ({
      ...place,
      message: t(
        '正文里放不了图片，这段会原样发出去。',
        'The body cannot show a picture. This would be posted as text.',
      ),
      fix: t('删掉它，把图片列在 media 里。', 'Remove it, and list the picture under media.'),
    }));
    const controls = [title, body].flatMap((given) =>
      placesOf(UNTYPABLE, given).map((place) => ({
        ...place,
        message: t(
          '这里有看不见的控制字符或残缺的字符。',
          'There is an unseen control character here, or a broken one.',
        ),
        fix: t('删掉它，或把这几个字重新输入一遍。', 'Delete it, or type these words again.'),
      })),
    );
    const topics = placesOf(TYPED_TOPIC, body).map((place) => ({
      ...place,
      severity: 'warning' as const,
      message: t(
        '写在正文里的 #词 只是文字，不是话题。',
        'A #word typed in the body is plain text, not a topic.',
      ),
      fix: t('把它移到 tags 里。', 'Move it to tags.'),
    }));
    return {
      value: {
        embedded_pictures: pictures.length,
        control_characters: controls.length,
        typed_topics: topics.length,
      },
      problems: [...pictures, ...controls, ...topics],
    };
  },
};
