import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { test } from 'node:test';
import sharp from 'sharp';
import { skillPath } from '../../src/system/paths.ts';
import { installExtra } from '../../tools/install-extra.ts';
import { SAVED_AS } from '../support/encodings.ts';
import { personalPayload } from '../support/notes.ts';
import { workspace } from '../support/workspace.ts';

const XHS_EXTRAS_DIR = installExtra('fonts');
const pagesOf = (count) =>
  `# 周末的笔记\n${Array.from({ length: count }, (_, at) => `第 ${at} 页`).join('\n---\n')}`;

function cardSpace(env) {
  const space = workspace({ XHS_EXTRAS_DIR, ...env });
  const cards = (text, ...flags) =>
    space.cli(['cards', space.write('note.md', text), '--out', 'out', '--json', ...flags]);
  return {
    ...space,
    cards,
    pictures: () => readdirSync(space.path('out')).filter((name) => name[0] !== '.'),
  };
}

test('the example gives a cover and text cards of 1242×1660, different in each theme', async () => {
  const example = readFileSync(skillPath('examples', 'cards.md'));
  const covers = new Set();
  for (const theme of ['paper', 'pop', 'night']) {
    const { json } = await cardSpace().cards(example, '--theme', theme);
    assert.deepEqual([json.ok, json.cards.length, json.findings], [true, 4, []]);
    for (const file of json.cards) {
      const { width, height } = await sharp(file).metadata();
      assert.deepEqual([width, height], [1242, 1660]);
    }
    covers.add(readFileSync(json.cards[0], 'hex'));
  }
  assert.equal(covers.size, 3);
});

test('a file saved by Notepad gives the very same cards', async () => {
  const draw = async (content) =>
    (await cardSpace().cards(content)).json.cards.map((file) => readFileSync(file));
  const text = pagesOf(1);
  assert.deepEqual(await draw(SAVED_AS.GBK(text.replaceAll('\n', '\r\n'))), await draw(text));
});

test('a payload can be drawn too', async () => {
  const space = cardSpace();
  const { stdout } = await space.cli([
    'cards',
    space.write('n.json', personalPayload()),
    '--out',
    'out',
  ]);
  assert.match(stdout, /2 cards[^]*Next:/);
});

test('text that the review stops is not drawn, wherever it stands', async () => {
  const space = cardSpace();
  const { code, json } = await space.cards(
    `# 标题\n${'今天天气很好。\n'.repeat(200)}> 加**微信** abc12345`,
  );
  assert.deepEqual([code, json.ok, json.cards, json.findings[0].line], [2, false, [], 202]);
  for (const flag of ['--title', '--subtitle', '--author']) {
    const refused = await space.cards(pagesOf(1), flag, '加微信 abc12345');
    assert.deepEqual([refused.code, refused.json.findings[0].field], [2, flag]);
  }
  assert.equal((await space.cards('# 标题\n{{scene}}')).json.findings[0].id, 'no_unfilled_fields');
  assert.equal(existsSync(space.path('out')), false);
});

test('braces in code are no unfilled field', async () => {
  assert.equal((await cardSpace().cards('# 标题\n写 `{{name}}`\n```\n{{ item }}\n```')).code, 0);
});

test('a missing glyph, a picture and more than 18 cards are each said plainly', async () => {
  const { json } = await cardSpace().cards(`${pagesOf(18)}\n生僻字\u{2A6A5}\n![](图片)`);
  const [count, glyph, picture] = json.findings;
  assert.match(count.message, /19 cards.* at most 18/);
  assert.deepEqual([glyph.quote, glyph.line, glyph.column], ['\u{2A6A5}', 37, 4]);
  assert.deepEqual(json.missing_glyphs, ['\u{2A6A5}']);
  assert.equal(picture.id, 'picture_not_drawn');
});

test("a new run removes the last one's leftovers and touches nothing else", async () => {
  const space = cardSpace();
  await space.cards(pagesOf(4));
  const own = ['card-05.png', 'card-09.png', 'photo.png'];
  for (const name of own) space.write(`out/${name}`, 'mine');
  const { removed } = (await space.cards(pagesOf(1))).json;
  assert.deepEqual(
    removed.map((file) => basename(file)),
    ['card-03.png', 'card-04.png'],
  );
  assert.deepEqual(space.pictures().sort(), ['card-01.png', 'card-02.png', ...own]);

  assert.equal((await space.cards(pagesOf(4))).json.error.code, 'CARD_NAME_TAKEN');
  assert.deepEqual(space.pictures().sort(), ['card-01.png', 'card-02.png', ...own]);
  for (const name of own) assert.equal(space.read(`out/${name}`), 'mine');
});

test("a pack's theme is used by its name", async () => {
  const space = cardSpace();
  const colors = { background: '#102030', text: '#FFFFFF', accent: '#FFCC00' };
  space.write('pack/brand.json', { colors });
  space.write('pack/xhs-pack.json', {
    name: 'team',
    version: '1.0.0',
    card_themes: ['brand.json'],
  });
  await space.cli(['pack', 'install', space.path('pack')]);
  const { json } = await space.cards(pagesOf(0), '--theme', 'team/brand');
  const pixels = await sharp(json.cards[0]).raw().toBuffer();
  assert.equal(pixels.toString('hex', 0, 3), '102030');
});

test('bad input names its cause', async () => {
  const space = cardSpace();
  const codeOf = async (...given) => (await space.cards(...given)).json.error.code;
  assert.equal(await codeOf('没有标题'), 'CARD_TITLE_MISSING');
  assert.equal(await codeOf(`# 标题\n${'字'.repeat(200_000)}`), 'TOO_MANY_CARDS');
  assert.equal(await codeOf(pagesOf(1), '--theme', 'nihgt'), 'BAD_CHOICE');
  assert.equal(await codeOf(pagesOf(1), '--font', 'note.md'), 'FONT_UNUSABLE');
  assert.equal(await codeOf(pagesOf(1), '--font', 'none.ttf'), 'FILE_NOT_FOUND');
});
