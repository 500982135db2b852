// What does not stop cards from being drawn, but must be seen to before they are posted.
import type { Finding } from '../../gate/finding.ts';
import type { FieldText } from '../../note/fields.ts';
import { t } from '../../system/message.ts';

const MOST_SHOWN = 20;
const PICTURE = /!\[[^[\]\n]{0,200}\]\([^()\n]{1,500}\)/g;

function codePoint(character: string): string {
  return `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
}

export function glyphWarnings(missing: string[], texts: FieldText[]): Finding[] {
  return missing.slice(0, MOST_SHOWN).map((character) => {
    const { field = '', text = '' } = texts.find(({ text }) => text.includes(character)) ?? {};
    return {
      id: 'missing_glyph',
      severity: 'warning',
      field,
      quote: character,
      offset: text.indexOf(character),
      message: t(
        `字体里没有这个字符（${codePoint(character)}），卡片上画成了方框。`,
        `No font has this character (${codePoint(character)}), so the card shows a box.`,
      ),
      fix: t(
        '换一个字，或用 --font 指定含有它的字体。',
        'Use another, or give a font that has it with --font.',
      ),
    };
  });
}

export function pictureWarnings(body: string): Finding[] {
  return [...body.matchAll(PICTURE)].slice(0, MOST_SHOWN).map((match) => ({
    id: 'picture_not_drawn',
    severity: 'warning',
    field: 'post.body',
    quote: match[0],
    offset: match.index,
    message: t(
      '卡片不画图片，这一处按原样画成了文字。',
      'Cards hold no pictures, so this was drawn as text.',
    ),
    fix: t(
      '删掉它，把图片列在笔记的 media 里。',
      "Remove it, and list the picture in the note's media.",
    ),
  }));
}

export function countWarnings(count: number, mostImages: number): Finding[] {
  if (count <= mostImages) return [];
  const notes = Math.ceil((count - 1) / (mostImages - 1));
  const message = t(
    `共 ${count} 张卡片，而一篇笔记最多 ${mostImages} 张图。`,
    `There are ${count} cards, and a note takes at most ${mostImages} pictures.`,
  );
  const fix = t(
    `删减文字，或拆成 ${notes} 篇笔记。`,
    `Shorten the text, or split it into ${notes} notes.`,
  );
  return [
    { id: 'too_many_cards', severity: 'warning', field: 'post.body', quote: '', message, fix },
  ];
}
