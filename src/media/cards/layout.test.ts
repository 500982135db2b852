import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import fc from 'fast-check';
import sharp from 'sharp';
import { installExtra } from '../../../tools/install-extra.ts';
import { parseBody } from '../../note/markdown/body.ts';
import { skillPath } from '../../system/paths.ts';
import { blocksOf, textOf } from './blocks.ts';
import { findFonts } from './fonts.ts';
import { CARD, CONTENT, COVER } from './geometry.ts';
import { layOutCards, pagesOf } from './layout.ts';
import { lookOf } from './look.ts';
import { openPainter } from './painter.ts';
import { readTheme } from './theme.ts';

const SENTENCE = '水烧开以后，我会打开壶盖等一两分钟（大约 92℃），“别急”。';
const HARD_TEXT = `${SENTENCE.repeat(30)}

## ${'很长的小标题'.repeat(9)}
${'W'.repeat(500)}
- **${SENTENCE.repeat(16)}**
            - 很深的一层 \`${'code_'.repeat(30)}\`
999. ${'👨‍👩‍👧🇨🇳'.repeat(190)}
> ${SENTENCE.repeat(14)}
\`\`\`
${'x'.repeat(1200)}
\`\`\`
| 甲 | 乙 |
|---|---|
| ${'m'.repeat(60)} | ${SENTENCE.repeat(3)} |
| 高过一页 | ${SENTENCE.repeat(12)} |

${'|列'.repeat(30)}|
${'|-'.repeat(30)}|`;

let looks;
before(async () => {
  process.env.XHS_EXTRAS_DIR = installExtra('fonts');
  const painter = await openPainter(findFonts([]));
  const lookFor = (name) =>
    lookOf(readTheme(skillPath('config/card-themes', `${name}.json`)), painter);
  looks = ['paper', 'pop', 'night'].map(lookFor);
});

const bodyOf = (text) => parseBody({ text, offset: 0 });
const pagesFor = (text, look = looks[0]) => pagesOf(bodyOf(text), look);
const allText = (blocks) => blocks.map(textOf).join('');

/** The card as it is drawn, with nothing of its text outside `area`: else the two would differ. */
async function assertInkWithin(card, area, { painter }, label) {
  const bare = { ...card, children: card.children.slice(0, -1) };
  const blank = { create: { ...area, channels: 4, background: '#000' } };
  const masked = async (node) =>
    sharp(await painter.draw(node, CARD))
      .composite([{ input: blank, left: area.left, top: area.top }])
      .raw()
      .toBuffer();
  assert.ok((await masked(card)).equals(await masked(bare)), label);
}

test('no pixel of a hard text falls outside the text area, in any theme', async () => {
  const title = 'Supercalifragilistic' + '长'.repeat(100);
  const cover = { title, subtitle: '副'.repeat(60), tags: Array(3).fill('签'.repeat(16)) };
  // A glyph may overhang its line by a hair, as may the rounded corner of a code span.
  const widened = ({ left, top, width, height }) => ({
    left: left - 6,
    top: top - 6,
    width: width + 12,
    height: height + 12,
  });
  for (const [theme, look] of looks.entries()) {
    const cards = await layOutCards({ ...cover, body: bodyOf(HARD_TEXT) }, look);
    assert.ok(cards.length > 10);
    // Text cards differ between themes only in their headings, which stand on the first few.
    for (const [at, card] of cards.slice(0, theme === 0 ? undefined : 5).entries()) {
      await assertInkWithin(card, widened(at === 0 ? COVER : CONTENT), look, `${theme}/${at}`);
    }
  }
});

test('a paragraph taller than a card is cut at full stops, and never inside an emoji', async () => {
  const prose = (await pagesFor(SENTENCE.repeat(40))).map(allText);
  assert.ok(prose.length > 3);
  assert.ok(prose.every((text) => text.endsWith('。')));
  const emoji = (await pagesFor('👨‍👩‍👧🇨🇳'.repeat(300))).map(allText);
  assert.ok(emoji.length > 1);
  for (const text of emoji) assert.match(text, /^(?:👨‍👩‍👧|🇨🇳)+$/);
});

test('whatever the text, all of it is on the cards in order, and no heading ends one', async () => {
  const line = fc
    .tuple(fc.constantFrom('', '', '\n', '## ', '### ', '- ', '> ', '1. '), fc.nat(420))
    .map(
      ([mark, size]) =>
        mark + SENTENCE.repeat(15).slice(0, 1 + (mark[0] === '#' ? size % 30 : size)),
    );
  const lines = fc.array(fc.oneof({ arbitrary: line, weight: 9 }, fc.constant('---')), {
    maxLength: 12,
    size: 'max',
  });
  const property = fc.asyncProperty(lines, fc.nat(2), async (written, theme) => {
    const text = [...written, '结尾'].join('\n');
    const pages = await pagesFor(text, looks[theme]);
    const blocks = blocksOf(bodyOf(text)).filter(({ kind }) => kind !== 'rule');
    assert.equal(allText(pages.flat()), allText(blocks));
    assert.ok(pages.every((page) => page.at(-1).kind !== 'heading'));
  });
  await fc.assert(property, { seed: 6, numRuns: 30 });
});

test('a heading goes with what follows it, wherever the card ends', async () => {
  for (let lines = 9; lines <= 15; lines++) {
    const pages = await pagesFor(`${'一行\n'.repeat(lines)}## 大标题\n### 小标题\n${SENTENCE}`);
    const kinds = pages.at(-1).map(({ kind }) => kind);
    assert.deepEqual(kinds.slice(-3), ['heading', 'heading', 'text']);
  }
});

test('a rule starts a new card, and never an empty one', async () => {
  assert.deepEqual((await pagesFor('---\n甲\n\n---\n***\n乙\n---')).map(allText), ['甲', '乙']);
});

test('what cannot be laid out is refused', async () => {
  const lay = (text) => layOutCards({ title: '标题', tags: [], body: [], ...text }, looks[0]);
  await assert.rejects(lay({ body: bodyOf('字\n---\n'.repeat(99)) }), { code: 'TOO_MANY_CARDS' });
  await assert.rejects(lay({ author: '名'.repeat(21) }), { code: 'CARD_LINE_TOO_LONG' });
  await assert.rejects(lay({ title: '行\n'.repeat(59) }), { code: 'COVER_OVERFULL' });
});
