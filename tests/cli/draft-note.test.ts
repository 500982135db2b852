import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import { SAVED_AS } from '../support/encodings.ts';
import { freshPool, NOTE_TAGS, newsPayload, notePicture } from '../support/notes.ts';
import { workspace } from '../support/workspace.ts';

const STORY =
  '上周六我 8 点半到了区图书馆，三楼自习室还剩 12 个座位。靠窗的位置有插座，下午会有点晒，' +
  '饮水机在楼梯口。我坐到傍晚 5 点，看完了半本书，中午在对面吃了一碗 18 元的面。';
const COMMON = { title: '周六在图书馆坐了一整天', tags: NOTE_TAGS, media: 'photo.jpg' };

async function readySpace() {
  const space = workspace();
  space.write('photo.jpg', await notePicture());
  space.write('data/tag_registry.json', freshPool());
  return space;
}

const newNote = (space, template, ...flags) =>
  space.cli(['note', 'new', '--template', template, '--json', ...flags]);
const check = (space, file) => space.cli(['check', file, '--json']);

test('a Markdown note gets the same findings, at the same place, however it was saved', async () => {
  const space = await readySpace();
  const text = `---
title: ${COMMON.title}
mode: personal
tags: [#${NOTE_TAGS.join(', #')}]
media: photo.jpg
---
${STORY}

- **预约**看[这里](https://example.com/book)
`;
  const saved = Object.values(SAVED_AS).map((save, at) => space.write(`${at}.md`, save(text)));
  for (const { code, json } of await Promise.all(saved.map((file) => check(space, file)))) {
    const link = json.findings.find(({ quote }) => quote.includes('example.com'));
    assert.deepEqual([code, link.line, link.column], [2, 9, 15]);
  }
  const clean = space.write('clean.md', text.replace(/看\[.*/, '在前台办。'));
  assert.equal((await check(space, clean)).code, 0);
});

test('a note from a template is refused until every field is filled', async () => {
  const space = await readySpace();
  for (const template of ['first-hand', 'how-to', 'news', 'video']) {
    const { file, unfilled } = (await newNote(space, template)).json;
    const { code, json } = await check(space, file);
    const quoted = new Set(json.findings.map(({ quote }) => quote));
    assert.equal(code, 2);
    for (const { name, optional } of unfilled)
      assert.equal(quoted.has(`{{${name}}}`), !optional, name);
  }
});

test('filled with true answers, the templates give notes that pass', async () => {
  const space = await readySpace();
  const { source, post } = newsPayload();
  const answers = {
    'first-hand': {
      scene: STORY,
      details: '存包柜要扫身份证。',
      drawback: '空调偏冷。',
      verdict: '适合备考的人。',
    },
    'how-to': {
      result: STORY,
      needs: ['身份证', '水杯'],
      steps: ['前台办证', '刷卡选座'],
      pitfall: '周一闭馆。',
    },
    news: {
      title: post.title,
      source_name: source.name,
      source_url: source.url,
      source_date: source.date,
      evidence: source.evidence_snippet,
      fact_1: source.key_facts[0],
      fact_2: source.key_facts[1],
      view: STORY,
    },
  };
  for (const [template, values] of Object.entries(answers)) {
    const file = space.write('values.json', { ...COMMON, ai_generated: false, ...values });
    const made = (await newNote(space, template, '--values', file)).json;
    assert.deepEqual(made.unfilled, []);
    const { code, stdout } = await check(space, made.file);
    assert.equal(code, 0, stdout);
  }
});

test('values come from a typed file too, and a flag wins', async () => {
  const space = workspace();
  space.write(
    'v.txt',
    SAVED_AS.GBK(
      'title：文件里的\r\nsteps:\r\n- 烧水\r\n- 闷蒸: 30 秒\r\nresult: |\r\n  一\r\n  二',
    ),
  );
  await newNote(space, 'how-to', '--values', 'v.txt', '--set', 'title=a=b "c"', '--out', 'n.md');
  assert.match(
    space.read('n.md'),
    /title: "a=b \\"c\\""[^]*\n一\n二\n[^]*1\. 烧水\n2\. 闷蒸: 30 秒/,
  );
});

test('nothing is overwritten', async () => {
  const space = workspace();
  space.write('data/note.md', 'mine');
  assert.equal((await newNote(space, 'video')).json.file, space.path('data', 'note-2.md'));
  const { code, json } = await newNote(space, 'video', '--out', 'data/note.md');
  assert.deepEqual([code, json.error.code, space.read('data/note.md')], [1, 'NOTE_EXISTS', 'mine']);
});

test('a wrong template, field or value is named, and no file is left', async () => {
  const space = workspace();
  const errorOf = async (...words) =>
    Object.values((await newNote(space, ...words)).json.error).join(' ');
  assert.match(await errorOf('howto'), /Did you mean "how-to"/);
  assert.match(await errorOf('news', '--set', 'titel=x'), /Did you mean "title"/);
  assert.match(await errorOf('news', '--set', 'title'), /FIELD=VALUE/);
  assert.match(await errorOf('news', '--set', 'ai_generated=maybe'), /true or false/);
  assert.equal(existsSync(space.path('data/note.md')), false);
});

test("a pack's template is listed and used, and cannot take the place of ours", async () => {
  const space = workspace();
  space.write('pack/shop.md', '---\n# 探店 | A shop\ntitle: 在{{shop}}坐了一下午\n---\n');
  space.write('pack/news.md', '---\ntitle: 包里的\n---\n');
  space.write('pack/xhs-pack.json', {
    name: 'team',
    version: '1.0.0',
    templates: ['shop.md', 'news.md'],
  });
  assert.equal((await space.cli(['pack', 'install', space.path('pack')])).code, 0);
  assert.match((await space.cli(['note', 'templates'])).stdout, /team\/shop +A shop/);
  await newNote(space, 'shop', '--set', 'shop=小满', '--out', 'shop.md');
  assert.match(space.read('shop.md'), /title: "在小满坐了一下午"/);
  assert.equal((await newNote(space, 'news')).json.template, 'news');
});
